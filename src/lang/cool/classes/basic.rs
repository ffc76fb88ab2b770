//! The five classes that every program has. What their methods do is in `machine/basic.rs`.

use crate::board::Span;
use crate::lang::cool::syntax::BasicMethod::*;
use crate::lang::cool::syntax::*;

pub const OBJECT: ClassId = 0;
pub const INT: ClassId = 2;
pub const STRING: ClassId = 3;
pub const BOOL: ClassId = 4;
pub const BASIC_CLASSES: usize = CLASSES.len();

type Heading = (BasicMethod, &'static str, &'static [(&'static str, &'static str)], &'static str);

/// In the order of their numbers.
#[rustfmt::skip]
const CLASSES: [(&str, &[Heading]); 5] = [
    ("Object", &[
        (Abort, "abort", &[], "Object"),
        (TypeName, "type_name", &[], "String"),
        (Copy, "copy", &[], "SELF_TYPE"),
    ]),
    ("IO", &[
        (OutString, "out_string", &[("x", "String")], "SELF_TYPE"),
        (OutInt, "out_int", &[("x", "Int")], "SELF_TYPE"),
        (InString, "in_string", &[], "String"),
        (InInt, "in_int", &[], "Int"),
    ]),
    ("Int", &[]),
    ("String", &[
        (Length, "length", &[], "Int"),
        (Concat, "concat", &[("s", "String")], "String"),
        (Substr, "substr", &[("i", "Int"), ("l", "Int")], "String"),
    ]),
    ("Bool", &[]),
];

/// Its objects are values: they cannot change, are never void, and compare by their contents.
pub fn is_value_class(class: ClassId) -> bool {
    matches!(class, INT | STRING | BOOL)
}

pub fn with_basic_classes(mut tree: Tree) -> Tree {
    let span = Span::default();
    for (class, methods) in CLASSES {
        let name = tree.name(class, span);
        tree.classes.push(Class { name, parent: None, features: Vec::new(), span });
        for &(method, name, formals, ty) in methods {
            let formal =
                |&(name, ty)| Formal { name: tree.name(name, span), ty: tree.name(ty, span) };
            let kind =
                FeatureKind::Method(formals.iter().map(formal).collect(), Body::Basic(method));
            let (name, ty) = (tree.name(name, span), tree.name(ty, span));
            tree.add_feature(name, ty, kind, span);
        }
    }
    tree
}
