//! Classes as a [`Sheet`]: their tree, with method lookup shown by links. A method's declaration
//! is a binder, and each class that inherits it has an occurrence bound to it.

use super::*;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// The first class is the root, and every other descends from it.
pub struct Hierarchy(pub Vec<ClassOutline>);

pub struct ClassOutline {
    pub name: String,
    /// Its place in the hierarchy. The root has none.
    pub superclass: Option<usize>,
    /// What it declares itself.
    pub fields: Vec<String>,
    pub methods: Vec<String>,
    /// A built-in class has none. Its methods are not repeated in every class below it.
    pub span: Option<Span>,
}

/// A declaration: a class's place, and the method's place in that class.
type MethodAt = (usize, usize);

struct Picture {
    classes: Vec<ClassOutline>,
    subclasses: Vec<Vec<usize>>,
    /// The link of each class's first method. The others follow it.
    first_links: Vec<usize>,
    /// For each class, the place of each of its own methods.
    places: Vec<BTreeMap<String, usize>>,
}

impl Hierarchy {
    pub fn sheet(self, room: Room, locale: Locale) -> Sheet {
        let picture = Rc::new(Picture::new(self.0));
        // Each class walks up its whole lineage, so only as many are looked at as could be listed.
        let looked_at = picture.classes.len().min(room.0);
        let classes = || 0..looked_at;
        let rest = || (looked_at < picture.classes.len()).then(|| Text::styled(Style::Elided, "…"));
        let fields = classes().filter_map(|class| picture.fields(class, room)).chain(rest());
        let inherited = classes().flat_map(|class| picture.inherited(class, room)).chain(rest());
        let overriding = classes().flat_map(|class| picture.overriding(class)).chain(rest());
        let sections = [
            section("fields", say!(locale, "Fields", "Atributos"), fields, room),
            section(
                "inherited",
                say!(locale, "Inherited (↑), and where from", "Heredados (↑), y de dónde"),
                inherited,
                room,
            ),
            section(
                "overriding",
                say!(locale, "Overriding, and what it hides", "Redefinidos, y lo que ocultan"),
                overriding,
                room,
            ),
        ];
        let tree = Derivation::new(0, move |class, detail| {
            Some(Judgment {
                span: picture.classes.get(class)?.span,
                conclusion: picture.label(class, detail.room),
                premises: picture.subclasses[class].clone(),
                ..Judgment::default()
            })
        });
        Sheet { sections: sections.into(), tree }
    }
}

fn section(
    id: &'static str,
    title: String,
    all: impl Iterator<Item = Text>,
    room: Room,
) -> Section {
    let text = listed(all, "; ", room);
    Section { id, title, text: if text.0.is_empty() { text.plain("∅") } else { text } }
}

fn listed(all: impl Iterator<Item = Text>, separator: &str, room: Room) -> Text {
    let most = most_items(room);
    let elided =
        |(index, item)| if index < most { item } else { Text::styled(Style::Elided, "…") };
    Text::join(all.take(most + 1).enumerate().map(elided), separator)
}

fn most_items(room: Room) -> usize {
    room.0 / 4
}

impl Picture {
    fn new(classes: Vec<ClassOutline>) -> Picture {
        let (mut subclasses, mut first_links) = (vec![Vec::new(); classes.len()], vec![0]);
        for (index, class) in classes.iter().enumerate() {
            class.superclass.into_iter().for_each(|above| subclasses[above].push(index));
            first_links.push(first_links[index] + class.methods.len());
        }
        let places = |class: &ClassOutline| class.methods.iter().cloned().zip(0..).gather();
        let places = classes.iter().map(places).collect();
        Picture { classes, subclasses, first_links, places }
    }

    fn lineage(&self, class: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(class), |&class| self.classes[class].superclass)
    }

    /// What lookup finds for each name, starting from `class`: the nearest declaration.
    fn visible(&self, class: usize) -> impl Iterator<Item = MethodAt> {
        let mut seen = BTreeSet::new();
        self.lineage(class)
            .filter(move |&above| above == class || self.classes[above].span.is_some())
            .flat_map(|class| (0..self.classes[class].methods.len()).map(move |at| (class, at)))
            .filter(move |&(class, at)| seen.insert(&self.classes[class].methods[at]))
    }

    fn name(&self, class: usize) -> Text {
        Text::styled(Style::Type, &self.classes[class].name)
    }

    fn method(&self, (class, at): MethodAt, role: LinkRole) -> Text {
        let link = Some(Link { id: (self.first_links[class] + at) as u32, role });
        let text = self.classes[class].methods[at].clone();
        Text(vec![Piece { text, style: Style::Variable, link, ..Piece::default() }])
    }

    /// `C.m`, linked to a declaration that may be above `C`.
    fn qualified(&self, class: usize, found: MethodAt) -> Text {
        self.name(class).plain(".").then(self.method(found, LinkRole::Bound))
    }

    /// `C {own, ↑inherited}`
    fn label(&self, class: usize, room: Room) -> Text {
        let method = |found: MethodAt| match found.0 == class {
            true => self.method(found, LinkRole::Binder),
            false => Text::default().plain("↑").then(self.method(found, LinkRole::Bound)),
        };
        match listed(self.visible(class).map(method), ", ", room) {
            methods if methods.0.is_empty() => self.name(class),
            methods => self.name(class).plain(" {").then(methods).plain("}"),
        }
    }

    /// `C(inherited, own)`
    fn fields(&self, class: usize, room: Room) -> Option<Text> {
        let lineage: Vec<usize> = self.lineage(class).collect();
        let fields = lineage.iter().rev().flat_map(|&class| &self.classes[class].fields);
        let fields = listed(fields.map(|field| Text::styled(Style::Variable, field)), ", ", room);
        (!fields.0.is_empty()).then(|| self.name(class).plain("(").then(fields).plain(")"))
    }

    fn inherited(&self, class: usize, room: Room) -> impl Iterator<Item = Text> {
        let found = self.visible(class).filter(move |found| found.0 != class);
        found.take(most_items(room) + 1).map(move |found| {
            self.qualified(class, found).plain(" = ").then(self.qualified(found.0, found))
        })
    }

    fn overriding(&self, class: usize) -> impl Iterator<Item = Text> {
        self.classes[class].methods.iter().enumerate().filter_map(move |(at, name)| {
            let hidden = self
                .lineage(class)
                .skip(1)
                .find_map(|above| Some((above, *self.places[above].get(name)?)))?;
            let own = self.qualified(class, (class, at));
            Some(own.plain(" ▷ ").then(self.qualified(hidden.0, hidden)))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn class(name: &str, superclass: Option<usize>, methods: &[&str]) -> ClassOutline {
        ClassOutline {
            name: name.to_owned(),
            superclass,
            fields: vec![name.to_lowercase()],
            methods: methods.iter().map(|&method| method.to_owned()).collect(),
            span: Some(Span::default()),
        }
    }

    #[test]
    fn a_built_in_method_is_shown_where_it_is_declared_or_overridden() {
        let root = ClassOutline { span: None, ..class("A", None, &["m", "n"]) };
        let hierarchy = Hierarchy(vec![root, class("B", Some(0), &["m"])]);
        let Sheet { sections, tree } = hierarchy.sheet(Room::VERDICT, Locale::En);
        let nodes = tree.excerpt(0, Room::VERDICT).judgments;
        let labels: Vec<_> = nodes.iter().map(|node| node.conclusion.to_string()).collect();
        assert_eq!(labels, ["A {m, n}", "B {m}"]);
        assert_eq!(sections[2].text.to_string(), "B.m ▷ A.m");
    }

    #[test]
    fn a_section_says_that_there_are_classes_it_did_not_look_at() {
        let line = (0..20_000_usize).map(|own| class("A", own.checked_sub(1), &[]));
        let sheet = Hierarchy(line.collect()).sheet(Room::VERDICT, Locale::En);
        assert_eq!(sheet.sections[1].text.to_string(), "…");
    }

    #[test]
    fn an_inherited_method_is_linked_to_its_nearest_declaration() {
        let classes = vec![
            class("A", None, &["m", "n"]),
            class("B", Some(0), &["m"]),
            class("C", Some(1), &[]),
        ];
        let Sheet { sections, tree } = Hierarchy(classes).sheet(Room::VERDICT, Locale::En);
        let sections: Vec<_> = sections.iter().map(|section| section.text.to_string()).collect();
        assert_eq!(
            sections,
            ["A(a); B(a, b); C(a, b, c)", "B.n = A.n; C.m = B.m; C.n = A.n", "B.m ▷ A.m"]
        );
        let nodes = tree.excerpt(0, Room::VERDICT).judgments;
        let links = |node: usize| -> Vec<u32> {
            nodes[node].conclusion.0.iter().filter_map(|piece| Some(piece.link?.id)).collect()
        };
        assert_eq!(nodes[2].conclusion.to_string(), "C {↑m, ↑n}");
        assert_eq!([links(0), links(1), links(2)], [[0, 1], [2, 1], [2, 1]]);
    }
}
