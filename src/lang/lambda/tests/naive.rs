//! A stepper written straight from the rules, to compare the machine with. It searches from the
//! root, copies everything, and shares no code with the machine.

use crate::lang::lambda::generate::node;
use crate::lang::lambda::settings::Strategy;
use crate::lang::lambda::syntax::{Form, Name, Names, Operator, Side, Term};

pub type Step = Option<(Vec<&'static str>, Term)>;

pub struct Naive {
    pub strategy: Strategy,
    pub store: Vec<Term>,
    pub names: Names,
}

fn numeral(term: &Term) -> Option<u64> {
    match (term.form(), term.parts()) {
        (Form::Nat(n), _) => Some(*n),
        (Form::Succ, [m]) => numeral(m)?.checked_add(1),
        _ => None,
    }
}

fn is_datum(term: &Term) -> bool {
    matches!(term.form(), Form::Record(_) | Form::Pair | Form::Inject(..) | Form::Cons | Form::Bin)
}

fn is_value(term: &Term) -> bool {
    numeral(term).is_some()
        || (is_datum(term) && term.parts().iter().all(is_value))
        || matches!(
            term.form(),
            Form::Bool(_)
                | Form::Unit
                | Form::Location(_)
                | Form::Abs(_)
                | Form::EmptyList(_)
                | Form::Nil(_)
        )
}

/// The congruence rules of evaluation by value, part by part.
fn congruences(term: &Term) -> Vec<&'static str> {
    match term.form() {
        Form::App => vec!["E-App1", "E-App2"],
        Form::Let(_) => vec!["E-Let"],
        Form::If => vec!["E-If"],
        Form::Succ => vec!["E-Succ"],
        Form::Pred => vec!["E-Pred"],
        Form::IsZero => vec!["E-IsZero"],
        Form::Arithmetic(_) => vec!["E-Op1", "E-Op2"],
        Form::Seq => vec!["E-Seq"],
        Form::Ref(_) => vec!["E-Ref"],
        Form::Deref => vec!["E-DeRef"],
        Form::Assign => vec!["E-Assign1", "E-Assign2"],
        Form::Fix => vec!["E-Fix"],
        Form::Record(labels) => vec!["E-Rcd"; labels.len()],
        Form::Project(_) => vec!["E-Proj"],
        Form::Pair => vec!["E-Tuplas", "E-Tuplas1"],
        Form::Component(side) => vec![side.pick("E-π1", "E-π2")],
        Form::Inject(side, _) => vec![side.pick("E-Left", "E-Right")],
        Form::CaseSum(_) => vec!["E-Case"],
        Form::Cons => vec!["E-Cons1", "E-Cons2"],
        Form::CaseList(_) => vec!["E-CaseList"],
        Form::Foldr(_) => vec!["E-Foldr"],
        Form::Bin => vec!["E-Bin1", "E-Bin2", "E-Bin3"],
        Form::Root => vec!["E-Raiz1"],
        Form::Subtree(side) => vec![side.pick("E-Izq1", "E-Der1")],
        Form::IsNil => vec!["E-isNil1"],
        _ => vec![],
    }
}

impl Naive {
    /// Every binder on the way is renamed, so nothing can be captured.
    fn substitute(&mut self, term: &Term, pairs: &[(Name, Term)]) -> Term {
        if let Form::Var(x) = term.form() {
            return pairs.iter().rfind(|(y, _)| x == y).map_or(term, |(_, value)| value).clone();
        }
        let (mut form, mut parts) = (term.form().clone(), Vec::new());
        for (index, part) in term.parts().iter().enumerate() {
            let mut pairs = pairs.to_vec();
            for binder in form.binders_mut(index) {
                let new = self.names.fresh(&binder.name, |name| {
                    part.free().contains(name)
                        || pairs.iter().any(|(_, value)| value.free().contains(name))
                });
                pairs.push((
                    std::mem::replace(&mut binder.name, new.clone()),
                    node(Form::Var(new), []),
                ));
            }
            parts.push(self.substitute(part, &pairs));
        }
        node(form, parts)
    }

    fn instantiate(&mut self, term: &Term, part: usize, values: &[Term]) -> Term {
        let names = term.form().binders(part).iter().map(|binder| binder.name.clone());
        self.substitute(&term.parts()[part], &names.zip(values.iter().cloned()).collect::<Vec<_>>())
    }

    fn under(&mut self, rule: &'static str, term: &Term, part: usize) -> Step {
        let (mut rules, reduct) = self.step(&term.parts()[part])?;
        rules.insert(0, rule);
        let mut parts = term.parts().to_vec();
        parts[part] = reduct;
        Some((rules, node(term.form().clone(), parts)))
    }

    pub fn step(&mut self, term: &Term) -> Step {
        let mut rules = congruences(term);
        if self.strategy == Strategy::Normal {
            let other = if matches!(term.form(), Form::Abs(_)) { "E-Abs" } else { "E-Branch" };
            rules.resize(term.parts().len(), other);
            return self.axiom(term).or_else(|| {
                rules.iter().enumerate().find_map(|(part, rule)| self.under(rule, term, part))
            });
        }
        let is_lazy = self.strategy == Strategy::Name && !is_datum(term);
        rules.retain(|rule| !is_lazy || !["E-App2", "E-Let"].contains(rule));
        let is_ready = |part: &Term| is_value(part) || (is_lazy && is_datum(part));
        match (0..rules.len()).find(|&part| !is_ready(&term.parts()[part])) {
            Some(part) => self.under(rules[part], term, part),
            None => self.axiom(term),
        }
    }

    fn axiom(&mut self, term: &Term) -> Step {
        let (v, rest) = term.parts().split_first()?;
        let constant = |form| node(form, []);
        let (rule, result) = match (term.form(), v.form(), v.parts(), rest) {
            (Form::App, Form::Abs(_), _, [w]) => {
                ("E-AppAbs", self.instantiate(v, 0, std::slice::from_ref(w)))
            }
            (Form::Let(_), ..) => ("E-LetV", self.instantiate(term, 1, std::slice::from_ref(v))),
            (Form::Fix, Form::Abs(_), ..) => {
                ("E-FixBeta", self.instantiate(v, 0, std::slice::from_ref(term)))
            }
            (Form::If, Form::Bool(true), _, [n, _]) => ("E-IfTrue", n.clone()),
            (Form::If, Form::Bool(false), _, [_, o]) => ("E-IfFalse", o.clone()),
            (Form::Pred, ..) => match numeral(v)? {
                0 => ("E-PredZero", constant(Form::Nat(0))),
                n => ("E-PredSucc", constant(Form::Nat(n - 1))),
            },
            (Form::IsZero, ..) => match numeral(v)? {
                0 => ("E-IsZeroZero", constant(Form::Bool(true))),
                _ => ("E-IsZeroSucc", constant(Form::Bool(false))),
            },
            (Form::Arithmetic(operator), _, _, [w]) => match (operator, numeral(v)?, numeral(w)?) {
                (Operator::Plus, m, n) => ("E-Plus", constant(Form::Nat(m.checked_add(n)?))),
                (Operator::Times, m, n) => ("E-Times", constant(Form::Nat(m.checked_mul(n)?))),
                (_, m, n) => ("E-Minus", constant(Form::Nat(m.saturating_sub(n)))),
            },
            (Form::Seq, Form::Unit, _, [n]) => ("E-SeqNext", n.clone()),
            (Form::Ref(_), ..) => {
                self.store.push(v.clone());
                ("E-RefV", constant(Form::Location(self.store.len() - 1)))
            }
            (Form::Deref, Form::Location(l), ..) => ("E-DeRefLoc", self.store[*l].clone()),
            (Form::Assign, Form::Location(l), _, [w]) => {
                self.store[*l] = w.clone();
                ("E-Assign", constant(Form::Unit))
            }
            (Form::Project(l), Form::Record(ls), fields, _) => {
                ("E-ProjRcd", fields[ls.iter().position(|k| k == l)?].clone())
            }
            (Form::Component(side), Form::Pair, [a, b], _) => {
                side.pick(("E-π1'", a.clone()), ("E-π2'", b.clone()))
            }
            (Form::CaseSum(_), Form::Inject(Side::Left, _), w, _) => {
                ("E-CaseLeft", self.instantiate(term, 1, w))
            }
            (Form::CaseSum(_), Form::Inject(Side::Right, _), w, _) => {
                ("E-CaseRight", self.instantiate(term, 2, w))
            }
            (Form::CaseList(_), Form::EmptyList(_), _, [n, _]) => ("E-CaseEmpty", n.clone()),
            (Form::CaseList(_), Form::Cons, both, _) => {
                ("E-CaseCons", self.instantiate(term, 2, both))
            }
            (Form::Foldr(_), Form::EmptyList(_), _, [n, _]) => ("E-FoldrEmpty", n.clone()),
            (Form::Foldr(_), Form::Cons, [h, t], [n, o]) => {
                let fold = node(term.form().clone(), [t.clone(), n.clone(), o.clone()]);
                ("E-FoldrCons", self.instantiate(term, 2, &[h.clone(), fold]))
            }
            (Form::Root, Form::Bin, [_, root, _], _) => ("E-Raiz2", root.clone()),
            (Form::Subtree(side), Form::Bin, [l, _, r], _) => {
                side.pick(("E-Izq2", l.clone()), ("E-Der2", r.clone()))
            }
            (Form::IsNil, Form::Nil(_), ..) => ("E-isNilNil", constant(Form::Bool(true))),
            (Form::IsNil, Form::Bin, ..) => ("E-isNilBin", constant(Form::Bool(false))),
            _ => return None,
        };
        Some((vec![rule], result))
    }
}
