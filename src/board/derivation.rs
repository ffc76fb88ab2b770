//! Proof trees. Judgments are numbered and printed on request, so a tree of any size or depth
//! costs only as much as is looked at, and nothing recurses on it.

use super::{Room, Span, Text};
use serde::Serialize;
use std::collections::VecDeque;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    #[default]
    Holds,
    /// The derivation breaks here; the judgment's `note` says how.
    Fails,
    /// Not established, because something above it fails or is still to be done.
    Open,
}

/// A short name used in a conclusion, such as `Γ₁`, and what it stands for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Abbreviation {
    pub name: String,
    pub meaning: Text,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Judgment {
    pub id: usize,
    /// The name of a [`RuleCard`](super::RuleCard). Empty when no rule concludes this judgment.
    pub rule: String,
    pub conclusion: Text,
    pub premises: Vec<usize>,
    /// Side conditions such as `x:Nat ∈ Γ`: written above the bar, with no derivation of their own.
    pub conditions: Vec<Text>,
    pub standing: Standing,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// The source text that the judgment is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub span: Option<Span>,
    pub abbreviations: Vec<Abbreviation>,
    /// Best shown folded at first, like the inside of a definition.
    pub folded: bool,
}

/// How a judgment is to be printed.
#[derive(Clone, Copy, Debug)]
pub struct Detail {
    pub room: Room,
    /// Whether long contexts get short names.
    pub abbreviate: bool,
}

#[derive(Clone)]
pub struct Derivation {
    root: usize,
    print: Rc<dyn Fn(usize, Detail) -> Option<Judgment>>,
    locate: Option<Rc<dyn Fn(Span) -> Option<usize>>>,
}

/// The part of a derivation nearest to one judgment, which comes first.
/// A premise that is not among `judgments` did not fit: ask for the excerpt that starts there.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Excerpt {
    pub judgments: Vec<Judgment>,
}

impl Derivation {
    pub fn new(root: usize, print: impl Fn(usize, Detail) -> Option<Judgment> + 'static) -> Self {
        Derivation { root, print: Rc::new(print), locate: None }
    }

    /// Lets the reader pick a judgment by selecting source text.
    pub fn locating(self, locate: impl Fn(Span) -> Option<usize> + 'static) -> Self {
        Derivation { locate: Some(Rc::new(locate)), ..self }
    }

    /// The innermost judgment whose text includes `selection`.
    pub fn judgment_at(&self, selection: Span) -> Option<usize> {
        self.locate.as_ref()?(selection)
    }

    /// The part that concludes one judgment.
    pub fn above(self, root: usize) -> Self {
        Derivation { root, ..self }
    }

    pub fn root(&self) -> usize {
        self.root
    }

    pub fn judgment(&self, id: usize, detail: Detail) -> Option<Judgment> {
        (self.print)(id, detail).map(|judgment| Judgment { id, ..judgment })
    }

    pub fn excerpt(&self, from: usize, room: Room) -> Excerpt {
        const MOST_JUDGMENTS: usize = 250;
        const MOST_LEVELS: usize = 30;
        let mut judgments = Vec::new();
        let mut waiting = VecDeque::from([(from, 1)]);
        while let Some((id, level)) = waiting.pop_front() {
            let Some(judgment) = self.judgment(id, Detail { room, abbreviate: true }) else {
                continue;
            };
            let space = MOST_JUDGMENTS.saturating_sub(judgments.len() + waiting.len() + 1);
            if level < MOST_LEVELS && (judgment.premises.len() <= space || level == 1) {
                waiting.extend(judgment.premises.iter().take(space).map(|&id| (id, level + 1)));
            }
            judgments.push(judgment);
        }
        Excerpt { judgments }
    }
}
