//! The picture of each step of W and of I, and the syntax tree that the steps fill in.

use super::moves::Moment;
use super::{Inference, Worked};
use crate::board::*;
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::settings::Algorithm;
use crate::lang::lambda::syntax::{Form, Name, Term, Type};
use std::rc::Rc;

/// The moves listed inside one step of W.
const MOST_INNER: usize = 200;
/// Of a larger tree, the figure shows the part around the node in hand.
const MOST_NODES: usize = 200;
/// I's steps before it generates constraints: the term, rectified, and annotated.
const PREAMBLE: usize = 2;

struct Replay {
    inference: Rc<Inference>,
    /// Each node's term, with unknowns for its missing annotations.
    annotated: Vec<Term>,
    /// For each name, the nodes that use it, each with the node that binds that use.
    uses: Vec<Vec<(usize, usize)>>,
}

impl Inference {
    pub fn steps(self: Rc<Self>) -> Recording {
        let settings = self.settings;
        let ending = self.principal().map(|_| {
            say!(
                settings.locale,
                "This is the most general typing: every other is an instance of it.",
                "Este es el tipado más general: cualquier otro es una instancia suya."
            )
        });
        let steps = match settings.algorithm {
            Algorithm::W => self.worked.len(),
            Algorithm::I if self.too_large.is_some() => PREAMBLE + self.worked.len(),
            Algorithm::I => {
                PREAMBLE
                    + self.worked.len()
                    + 1
                    + self.run.moves.len()
                    + usize::from(ending.is_ok())
            }
        };
        let replay = Replay::new(self);
        Recording::new(steps, ending, move |step, room| match settings.algorithm {
            Algorithm::W => replay.step_of_w(step, room),
            Algorithm::I => replay.step_of_i(step, room),
        })
    }

    /// The tree as the algorithm leaves it. Only a type that was found is known to be of a printable size.
    pub fn figure(self: Rc<Self>) -> Derivation {
        let (root, done) = (self.outline.root(), self.worked.len());
        let most = match self.principal() {
            Ok(_) => Room::WHOLE,
            Err(_) => Room(Room::VERDICT.0 + self.outline.nodes.len()),
        };
        let tree = Replay::new(self).tree(root, done);
        Derivation::new(root, move |id, detail| {
            tree.judgment(id, Detail { room: detail.room.min(most), ..detail })
        })
    }
}

impl Replay {
    fn new(inference: Rc<Inference>) -> Rc<Replay> {
        let outline = &inference.outline;
        let (mut binding, mut uses) = (vec![0; outline.binders.len()], Vec::new());
        for (id, node) in outline.nodes.iter().enumerate() {
            node.binders.iter().for_each(|&binder| binding[binder] = id);
        }
        for (id, node) in outline.nodes.iter().enumerate() {
            if let Form::Var(name) = node.term.form() {
                uses.resize_with(uses.len().max(name.number() as usize + 1), Vec::new);
                uses[name.number() as usize]
                    .push((id, node.bound_by.map_or(usize::MAX, |binder| binding[binder])));
            }
        }
        Rc::new(Replay {
            annotated: inference.annotated(|_, ty| Some(ty.clone())),
            uses,
            inference,
        })
    }

    fn at(&self, time: usize, room: Room) -> Moment<'_> {
        Moment { unifier: &self.inference.unifier, settings: self.inference.settings, room, time }
    }

    fn step_of_w(self: &Rc<Self>, step: usize, room: Room) -> Scene {
        let Inference { settings, worked, program, .. } = &*self.inference;
        let Some(id) = step.checked_sub(1) else {
            let term = Printer::new(*settings, room).term(&program.term);
            let line = Line {
                term: Text::styled(Style::Meta, "W").plain("(").then(term).plain(")"),
                ..Line::default()
            };
            return Scene { line, figure: Some(self.figure(0)), ..Scene::default() };
        };
        let run = &worked[id].run;
        let mut scene = self.node_scene(id, room);
        if !worked[id].equations.is_empty() {
            let times = (run.moves.start..=run.moves.end).take(MOST_INNER);
            scene.line.inner = times.map(|time| self.at(time, room).line(run)).collect();
            let unifier = self.at(run.moves.end, room).substitution(run.moves.start);
            scene.line.effect = (!self.fails_at(id))
                .then(|| Text::styled(Style::Meta, "S").plain(" = ").then(unifier));
        }
        scene
    }

    fn step_of_i(self: &Rc<Self>, step: usize, room: Room) -> Scene {
        let Inference { settings, worked, program, outline, run, context, .. } = &*self.inference;
        let (locale, root) = (settings.locale, outline.root());
        let whole = |time, typed: bool| {
            self.at(time, room).print(|printer| {
                let context = printer.listed(
                    context.iter().map(|(name, ty)| printer.assumption(name, printer.ty(ty))),
                );
                let start = printer.in_context(context, printer.term(&self.annotated[root]));
                if typed { start.plain(" : ").then(printer.ty(&worked[root].ty)) } else { start }
            })
        };
        let showing = |term, sentence| Scene {
            line: Line { term, ..Line::default() },
            sentence,
            ..Scene::default()
        };
        let printer = Printer::new(*settings, room);
        let unification = PREAMBLE + worked.len() + 1;
        let (stage, mut scene) = match step {
            0 => (None, showing(printer.term(&program.term), None)),
            1 => (
                Some(0),
                showing(
                    printer.term(&outline.nodes[root].term),
                    Some(say!(
                        locale,
                        "Bound variables are renamed where needed, so that no two variables share a name.",
                        "Se renombran las variables ligadas que haga falta, para que no haya dos con el mismo nombre."
                    )),
                ),
            ),
            2 => (
                Some(1),
                showing(
                    whole(0, false),
                    Some(say!(
                        locale,
                        "Each free variable and each missing annotation gets an unknown of its own.",
                        "Cada variable libre y cada anotación que falta recibe su propia incógnita."
                    )),
                ),
            ),
            _ if step < unification => (Some(2), self.node_scene(step - PREAMBLE - 1, room)),
            _ if step - unification <= run.moves.end => {
                (Some(3), self.at(step - unification, room).scene(run))
            }
            _ => (
                Some(3),
                Scene {
                    panels: self.at(run.moves.end, room).scene(run).panels,
                    ..showing(
                        whole(run.moves.end, true),
                        Some(say!(
                            locale,
                            "The unifier is applied to the context, the term and the type.",
                            "Se aplica el unificador al contexto, al término y al tipo."
                        )),
                    )
                },
            ),
        };
        let titles = locale.pick(
            ["Rectify", "Annotate", "Constraints", "Unify"],
            ["Rectificar", "Anotar", "Restricciones", "Unificar"],
        );
        if step == unification {
            scene.sentence = Some(say!(
                locale,
                "All the equations are gathered, to be solved together.",
                "Se juntan todas las ecuaciones, para resolverlas a la vez."
            ));
        }
        if let Some(stage) = stage.filter(|_| step > 0 && scene.line.rules.is_empty()) {
            scene.line.rules.push(titles[stage].to_owned());
        }
        if step == PREAMBLE {
            scene.figure = Some(self.figure(0));
        }
        let titled = |(index, title): (usize, &&str)| Stage {
            title: title.to_string(),
            current: stage == Some(index),
        };
        Scene { stages: titles.iter().enumerate().map(titled).collect(), ..scene }
    }

    fn node_scene(self: &Rc<Self>, id: usize, room: Room) -> Scene {
        let Inference { settings, worked, outline, unifier, .. } = &*self.inference;
        let Worked { rule, equations, .. } = &worked[id];
        let mut sentence = rule.map(|rule| rule.sentence(settings)).unwrap_or_default();
        if settings.algorithm == Algorithm::W
            && worked[id].ty.unknown().is_some()
            && outline.nodes[id].parts.is_empty()
        {
            sentence = say!(
                settings.locale,
                "Nothing is known yet about this variable, so it gets a new unknown.",
                "Todavía no se sabe nada de esta variable, así que recibe una incógnita nueva."
            );
        }
        if let Some(name) =
            unifier.given[equations.clone()].iter().find_map(|given| given.variable.as_ref())
        {
            sentence += &say!(
                settings.locale,
                " Every use of `{name}` must have the same type.",
                " Todos los usos de `{name}` deben tener el mismo tipo."
            );
        }
        Scene {
            line: Line {
                term: self.conclusion(id, room),
                rules: rule.iter().map(|rule| rule.name(settings)).collect(),
                effect: self.equations(id, room),
                ..Line::default()
            },
            sentence: Some(sentence),
            span: Some(outline.nodes[id].term.span()),
            figure: Some(self.figure(id + 1)),
            ..Scene::default()
        }
    }

    /// Whether W's unification failed at this node.
    fn fails_at(&self, id: usize) -> bool {
        let Inference { worked, unifier, settings, .. } = &*self.inference;
        let is_last = settings.algorithm == Algorithm::W && id + 1 == worked.len();
        is_last
            && unifier
                .failure
                .as_ref()
                .is_some_and(|failure| failure.cause != super::Cause::UnknownRecord)
    }

    fn equations(&self, id: usize, room: Room) -> Option<Text> {
        let Worked { equations, run, .. } = &self.inference.worked[id];
        let given = self.inference.unifier.given[equations.clone()].iter();
        let at = self.at(run.moves.start, room);
        (!equations.is_empty()).then(|| {
            at.print(|printer| {
                printer.set(given.map(|given| printer.equation(&given.left.ty, &given.right.ty)))
            })
        })
    }

    /// What was found about a node: `Γ ▷ M : σ` in W, and `M : σ` in I, whose context is the whole term's.
    fn conclusion(&self, id: usize, room: Room) -> Text {
        let Inference { settings, worked, program, outline, .. } = &*self.inference;
        self.at(worked[id].run.moves.end, room).print(|printer| {
            let (term, ty) = (printer.term(&self.annotated[id]), printer.ty(&worked[id].ty));
            if self.fails_at(id) {
                return printer.term(&outline.nodes[id].term);
            } else if settings.algorithm == Algorithm::I {
                return term.plain(" : ").then(ty);
            }
            let free = program.names.each_member(outline.nodes[id].term.free());
            let assumptions =
                free.map(|name| printer.assumption(&name, printer.ty(self.type_of_use(id, &name))));
            printer.judgment(printer.listed(assumptions), term, ty)
        })
    }

    /// Once a node is done, all the uses of a variable inside it have one type. A subtree's nodes
    /// end with its root, so the nearest use before the root that is free there is one of them.
    fn type_of_use(&self, id: usize, name: &Name) -> &Type {
        let uses = self.uses.get(name.number() as usize).map_or(&[][..], Vec::as_slice);
        let mut before = uses[..uses.partition_point(|&(node, _)| node <= id)].iter().rev();
        let found = before.find(|&&(_, binding)| binding > id).map_or(id, |&(node, _)| node);
        &self.inference.worked[found].ty
    }

    fn figure(self: &Rc<Self>, done: usize) -> (Derivation, Option<usize>) {
        let nodes = &self.inference.outline.nodes;
        let focus = done.checked_sub(1);
        let mut root = focus.unwrap_or(nodes.len() - 1);
        while let Some(parent) =
            nodes[root].parent.filter(|&parent| nodes[parent].term.size() <= MOST_NODES)
        {
            root = parent;
        }
        (self.tree(root, done), focus)
    }

    fn tree(self: &Rc<Self>, root: usize, done: usize) -> Derivation {
        let replay = self.clone();
        Derivation::new(root, move |id, Detail { room, .. }| {
            let Inference { settings, outline, worked, .. } = &*replay.inference;
            let node = outline.nodes.get(id)?;
            let blank = Judgment {
                premises: node.parts.clone(),
                span: Some(node.term.span()),
                ..Judgment::default()
            };
            if id >= done {
                let term = if settings.algorithm == Algorithm::W {
                    &node.term
                } else {
                    &replay.annotated[id]
                };
                let conclusion = Printer::new(*settings, room).term(term);
                return Some(Judgment { conclusion, standing: Standing::Open, ..blank });
            }
            let failure = replay.fails_at(id).then(|| replay.inference.failure()).flatten();
            Some(Judgment {
                rule: worked[id].rule.map(|rule| rule.name(settings)).unwrap_or_default(),
                conclusion: replay.conclusion(id, room),
                conditions: replay.equations(id, room).into_iter().collect(),
                standing: if failure.is_some() { Standing::Fails } else { Standing::Holds },
                note: failure.map(|failure| failure.message),
                ..blank
            })
        })
    }
}
