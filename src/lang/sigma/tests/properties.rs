//! Seeded properties, against an evaluator that shares no code with the machine: it recurses,
//! substitutes by name, and calls a function without encoding it first.

use super::*;
use crate::board::Random;
use std::fmt;

const CASES: u64 = 1_500;
const LABELS: [&str; 2] = ["a", "if"];

#[derive(Clone)]
enum Naive {
    Variable(&'static str),
    Object(Vec<Method>),
    Select(Box<Naive>, usize),
    Update(Box<Naive>, usize, Box<Method>),
    Number(i128),
    /// `if a < b then c else d`
    IfLess(Box<[Naive; 4]>),
    Minus(Box<[Naive; 2]>),
    /// `(λx. b)(a)`
    Let(Box<Method>, Box<Naive>),
}
use Naive::*;

#[derive(Clone)]
struct Method(&'static str, Naive);

fn generate(random: &mut Random, depth: usize, scope: &[&'static str]) -> Naive {
    let part = |random: &mut Random| generate(random, depth - 1, scope);
    let method = |random: &mut Random| {
        let name = ["x", "y"][random.below(2)];
        Method(name, generate(random, depth - 1, &[scope, &[name]].concat()))
    };
    match random.below(if depth == 0 { 3 } else { 14 }) {
        0 | 1 if !scope.is_empty() => Variable(scope[random.below(scope.len())]),
        0..=2 => Number(random.below(5) as i128 - 2),
        3..=6 => Object(vec![method(random), method(random)]),
        7..=9 => Select(part(random).into(), random.below(2)),
        10 => Update(part(random).into(), random.below(2), method(random).into()),
        11 => IfLess([Number(0), part(random), part(random), part(random)].into()),
        12 => Minus([part(random), part(random)].into()),
        _ => Let(method(random).into(), part(random).into()),
    }
}

impl fmt::Display for Naive {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let method = |Method(name, body): &Method| format!("ς({name}) {body}");
        match self {
            Variable(name) => write!(out, "{name}"),
            Object(all) => write!(out, "[a = {}, if = {}]", method(&all[0]), method(&all[1])),
            Select(object, at) => write!(out, "({object}.{})", LABELS[*at]),
            Update(object, at, new) => write!(out, "({object}.{} ⇐ {})", LABELS[*at], method(new)),
            Number(number) => write!(out, "({number})"),
            IfLess(all) => {
                write!(out, "(if {} < {} then {} else {})", all[0], all[1], all[2], all[3])
            }
            Minus(sides) => write!(out, "({} - {})", sides[0], sides[1]),
            Let(function, argument) => {
                write!(out, "((λ{}. {})({argument}))", function.0, function.1)
            }
        }
    }
}

fn substitute(term: &Naive, name: &str, closed: &Naive) -> Naive {
    let inside = |part: &Naive| substitute(part, name, closed);
    let under = |Method(own, body): &Method| {
        Method(own, if *own == name { body.clone() } else { inside(body) })
    };
    match term {
        Variable(own) if *own == name => closed.clone(),
        Variable(_) | Number(_) => term.clone(),
        Object(methods) => Object(methods.iter().map(under).collect()),
        Select(object, at) => Select(inside(object).into(), *at),
        Update(object, at, new) => Update(inside(object).into(), *at, under(new).into()),
        IfLess(parts) => IfLess(parts.each_ref().map(inside).into()),
        Minus(sides) => Minus(sides.each_ref().map(inside).into()),
        Let(function, argument) => Let(under(function).into(), inside(argument).into()),
    }
}

/// The error says whether it got stuck, rather than too deep.
fn evaluate(term: &Naive, depth: usize) -> Result<Naive, bool> {
    let depth = depth.checked_sub(1).ok_or(false)?;
    let value = |part: &Naive| evaluate(part, depth);
    let methods = |part| if let Object(all) = value(part)? { Ok(all) } else { Err(true) };
    let numbers = |left, right| match (value(left)?, value(right)?) {
        (Number(left), Number(right)) => Ok((left, right)),
        _ => Err(true),
    };
    match term {
        Variable(_) => Err(true),
        Object(_) | Number(_) => Ok(term.clone()),
        Select(object, at) => {
            let all = methods(object)?;
            value(&substitute(&all[*at].1, all[*at].0, &Object(all.clone())))
        }
        Update(object, at, new) => {
            let mut all = methods(object)?;
            all[*at] = (**new).clone();
            Ok(Object(all))
        }
        IfLess(parts) => {
            let (left, right) = numbers(&parts[0], &parts[1])?;
            value(&parts[if left < right { 2 } else { 3 }])
        }
        Minus(sides) => numbers(&sides[0], &sides[1]).map(|(left, right)| Number(left - right)),
        Let(function, argument) => value(&substitute(&function.1, function.0, argument)),
    }
}

#[test]
fn printing_then_parsing_is_the_identity() {
    for seed in 0..CASES {
        let source = generate(&mut Random::new(seed), 4, &["x"]).to_string();
        let term = encoded(&source);
        let again = encoded(&printed(&term));
        assert!(again.is_equivalent(&term, usize::MAX), "{source}");
        assert_eq!(printed(&again), printed(&term));
    }
}

#[test]
fn the_machine_agrees_with_a_naive_evaluator() {
    let mut compared = 0;
    for seed in 0..CASES {
        let term = generate(&mut Random::new(seed), 4, &[]);
        let source = term.to_string();
        match evaluate(&term, 12) {
            // An argument is kept inside its function, so such an object is spelt differently.
            Ok(Object(_)) if source.contains('λ') => {
                assert!(outcome(&source).starts_with("[a = "))
            }
            Ok(value) => {
                compared += 1;
                assert_runs(&source, &printed(&encoded(&value.to_string())));
            }
            Err(true) => assert_runs(&source, "stuck"),
            Err(false) => {}
        }
    }
    assert!(compared > CASES / 5, "{compared}");
}

#[test]
fn any_run_of_tokens_is_read_or_refused() {
    let tokens: Vec<&str> =
        "[ ] [[ ]] ( ) , . = := ⇐ ς(x) λx. x a 1 - if then else def ; \n".split(' ').collect();
    for seed in 0..4 * CASES {
        let mut random = Random::new(seed);
        let source: Vec<&str> =
            (0..=seed % 7).map(|_| tokens[random.below(tokens.len())]).collect();
        let report = report(Command::Check, &source.join(" "));
        assert_eq!(report.value.is_some(), report.diagnostics.is_empty(), "{source:?}");
    }
}
