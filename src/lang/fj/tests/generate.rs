//! Random well-typed programs, as text. It shares no code with the checker.

use crate::board::Random;

/// Class 0 is `Object`. Any other extends an earlier one and has fields of earlier ones, so that
/// every class has an object.
#[derive(Clone, Default)]
struct Class {
    ancestors: Vec<usize>,
    /// With the inherited ones. A member's name is its position.
    fields: Vec<usize>,
    methods: Vec<Signature>,
}

#[derive(Clone)]
struct Signature {
    parameters: Vec<usize>,
    result: usize,
}

struct Generator {
    random: Random,
    classes: Vec<Class>,
}

const CLASSES: usize = 6;

fn name(class: usize) -> String {
    if class == 0 { "Object".to_owned() } else { format!("C{class}") }
}

fn listed(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

fn parameters(types: &[usize]) -> String {
    listed(types.iter().enumerate().map(|(at, &ty)| format!("{} x{at}", name(ty))))
}

pub fn program(seed: u64) -> String {
    let object = Class { ancestors: vec![0], ..Class::default() };
    let mut generator = Generator { random: Random::new(seed), classes: vec![object] };
    (1..CLASSES).for_each(|class| generator.invent(class));
    let classes: String = (1..CLASSES).map(|class| generator.declaration(class)).collect();
    let goal = generator.random.below(CLASSES);
    classes + &generator.expression(goal, &[], 4)
}

impl Generator {
    fn some(&mut self, bound: usize) -> Vec<usize> {
        (0..self.random.below(3)).map(|_| self.random.below(bound)).collect()
    }

    fn invent(&mut self, index: usize) {
        let mut class = self.classes[self.random.below(index)].clone();
        class.ancestors.insert(0, index);
        class.fields.extend(self.some(index));
        for result in self.some(CLASSES) {
            class.methods.push(Signature { parameters: self.some(CLASSES), result });
        }
        self.classes.push(class);
    }

    fn declaration(&mut self, index: usize) -> String {
        let Class { ancestors, fields, methods } = self.classes[index].clone();
        let above = self.classes[ancestors[1]].clone();
        let own = above.fields.len()..fields.len();
        let mut text = format!("class {} extends {} {{\n", name(index), name(ancestors[1]));
        text.extend(own.clone().map(|at| format!("{} f{at};\n", name(fields[at]))));
        let passed = listed((0..own.start).map(|at| format!("x{at}")));
        text += &format!("{}({}) {{ super({passed});", name(index), parameters(&fields));
        text.extend(own.map(|at| format!(" this.f{at} = x{at};")));
        text += " }\n";
        for (at, method) in methods.iter().enumerate() {
            if at >= above.methods.len() || self.random.below(2) == 0 {
                let variables = method.parameters.iter().enumerate();
                let mut scope: Vec<_> = variables.map(|(at, &ty)| (format!("x{at}"), ty)).collect();
                scope.push(("this".to_owned(), index));
                let body = self.expression(method.result, &scope, 2);
                let (result, parameters) = (name(method.result), parameters(&method.parameters));
                text += &format!("{result} m{at}({parameters}) {{ return {body}; }}\n");
            }
        }
        text + "}\n"
    }

    /// Of the class `wanted` or of a subclass.
    fn expression(&mut self, wanted: usize, scope: &[(String, usize)], depth: usize) -> String {
        let classes = self.classes.clone();
        let fits = |class: usize| classes[class].ancestors.contains(&wanted);
        let inner = |this: &mut Self, types: &[usize]| {
            listed(types.iter().map(|&ty| this.expression(ty, scope, depth.saturating_sub(1))))
        };
        for _ in 0..12 {
            let (class, at) = (self.random.below(CLASSES), self.random.below(3));
            let Class { fields, methods, ancestors } = &classes[class];
            return match self.random.below(if depth == 0 { 1 } else { 9 }) {
                0 | 1 if scope.get(at).is_some_and(|&(_, ty)| fits(ty)) => scope[at].0.clone(),
                2 | 3 if fields.get(at).is_some_and(|&ty| fits(ty)) => {
                    format!("({}).f{at}", inner(self, &[class]))
                }
                4..=6 if methods.get(at).is_some_and(|method| fits(method.result)) => {
                    let receiver = inner(self, &[class]);
                    format!("({receiver}).m{at}({})", inner(self, &methods[at].parameters))
                }
                7 if fits(class) => {
                    let from = ancestors[at % 2 % ancestors.len()];
                    format!("({}) ({}) {}", name(class), name(from), inner(self, &[from]))
                }
                8 if fits(class) => format!("new {}({})", name(class), inner(self, fields)),
                _ => continue,
            };
        }
        format!("new {}({})", name(wanted), inner(self, &classes[wanted].fields))
    }
}
