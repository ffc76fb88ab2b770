//! The JSON report. Once released, its fields are only ever added to.

use crate::Report;
use crate::board::*;
use serde::{Serialize, Serializer};
use std::collections::VecDeque;

/// JSON readers recurse, and many give up at a thousand levels: each judgment here takes two.
const MOST_LEVELS: usize = 200;
/// What each judgment but the root may print. In full, a derivation is quadratic in its term.
const DETAIL: Detail = Detail { room: Room(200), abbreviate: false };

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename = "Report")]
struct JsonReport {
    version: u32,
    status: Status,
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    ty: Option<String>,
    /// The term with the annotations that were inferred.
    #[serde(skip_serializing_if = "Option::is_none")]
    term: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "Record<string, string>"))]
    context: Option<Named>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "Record<string, string>"))]
    unifier: Option<Named>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "Record<string, string>"))]
    sections: Option<Named>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<u64>,
    /// What the program printed, also when it then failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<String>,
    /// How many times the run did each thing that its cost is measured in.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional, type = "Record<string, number>"))]
    counts: Option<Counts>,
    #[serde(skip_serializing_if = "Option::is_none")]
    derivation: Option<JsonDerivation>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    continuations: Vec<JsonDerivation>,
    #[serde(skip_serializing_if = "Option::is_none")]
    trace: Option<Vec<JsonStep>>,
    /// How many terms `soundness` tried.
    #[serde(skip_serializing_if = "Option::is_none")]
    tested: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<JsonCounterexample>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unexercised: Option<Vec<String>>,
    diagnostics: Vec<Diagnostic>,
}

#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct JsonDerivation {
    rule: String,
    conclusion: String,
    premises: Vec<JsonDerivation>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    conditions: Vec<String>,
    /// Left out when the judgment holds.
    #[serde(skip_serializing_if = "Option::is_none")]
    standing: Option<Standing>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    /// The index in `continuations` where this judgment stands again, with its premises.
    #[serde(skip_serializing_if = "Option::is_none")]
    continuation: Option<usize>,
    /// Its premises were left out at the limit on output.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    elided: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct JsonStep {
    rules: Vec<String>,
    term: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    effect: Option<String>,
    /// A computation inside the step, from its starting line.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    inner: Vec<JsonStep>,
}

impl JsonStep {
    fn of(line: &Line) -> JsonStep {
        JsonStep {
            rules: line.rules.clone(),
            term: line.term.to_string(),
            effect: line.effect.as_ref().map(Text::to_string),
            inner: line.inner.iter().map(JsonStep::of).collect(),
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct JsonCounterexample {
    property: &'static str,
    term: String,
}

/// An object whose members keep their order.
struct Named(Vec<(String, Text)>);

impl Serialize for Named {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, text)| (name, text.to_string())))
    }
}

struct Counts(Vec<Counter>);

impl Serialize for Counts {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|counter| (counter.id, counter.count)))
    }
}

pub fn report(report: &Report) -> String {
    serde_json::to_string(report).unwrap_or_default() + "\n"
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let sections =
            self.sections.iter().map(|section| (section.id.to_owned(), section.text.clone()));
        let findings = self.findings.as_ref();
        let mut trees = self.derivation.iter().flat_map(Nester::trees);
        let report = JsonReport {
            version: 1,
            status: self.status(),
            ty: self.ty.as_ref().map(Text::to_string),
            term: self.term.as_ref().map(Text::to_string),
            context: self.context.clone().map(Named),
            unifier: self.unifier.clone().map(Named),
            sections: (!self.sections.is_empty()).then(|| Named(sections.collect())),
            value: self.value.as_ref().map(Text::to_string),
            steps: self.steps,
            output: self.output.clone(),
            counts: (!self.counters.is_empty()).then(|| Counts(self.counters.clone())),
            derivation: trees.next(),
            continuations: trees.collect(),
            trace: self
                .trace
                .as_ref()
                .map(|lines| lines.iter().skip(1).map(JsonStep::of).collect()),
            tested: findings.map(|findings| findings.tried),
            counterexample: findings.and_then(|findings| findings.counterexample.as_ref()).map(
                |found| JsonCounterexample {
                    property: found.property,
                    term: found.term.to_string(),
                },
            ),
            unexercised: findings.map(|findings| findings.unexercised.clone()),
            diagnostics: self.diagnostics.clone(),
        };
        report.serialize(serializer)
    }
}

struct Nester<'a> {
    derivation: &'a Derivation,
    continued: VecDeque<usize>,
    continuations: usize,
    bytes: usize,
}

impl Nester<'_> {
    /// The derivation, then its continuations.
    fn trees(derivation: &Derivation) -> Vec<JsonDerivation> {
        let mut nester = Nester {
            derivation,
            continued: VecDeque::from([derivation.root()]),
            continuations: 0,
            bytes: 0,
        };
        std::iter::from_fn(|| nester.continued.pop_front().map(|id| nester.nest(id, 1))).collect()
    }

    fn nest(&mut self, id: usize, level: usize) -> JsonDerivation {
        let detail = if id == self.derivation.root() {
            Detail { room: Room::WHOLE, ..DETAIL }
        } else {
            DETAIL
        };
        let judgment = self.derivation.judgment(id, detail).unwrap_or_default();
        let mut node = JsonDerivation {
            rule: judgment.rule,
            conclusion: judgment.conclusion.to_string(),
            conditions: judgment.conditions.iter().map(Text::to_string).collect(),
            standing: Some(judgment.standing).filter(|&standing| standing != Standing::Holds),
            note: judgment.note,
            ..JsonDerivation::default()
        };
        self.bytes += node.conditions.iter().map(String::len).sum::<usize>();
        self.bytes += node.conclusion.len() + 50;
        if level == MOST_LEVELS && !judgment.premises.is_empty() {
            node.continuation = Some(self.continuations);
            self.continuations += 1;
            self.continued.push_back(id);
            return node;
        }
        for premise in judgment.premises {
            node.elided = self.bytes > limits::OUTPUT_BYTES;
            if node.elided {
                break;
            }
            node.premises.push(self.nest(premise, level + 1));
        }
        node
    }
}
