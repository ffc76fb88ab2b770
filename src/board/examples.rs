//! Example programs: one file feeds the page's menu, the manual and the tests.

use super::{Gather, Locale};
use serde::Serialize;
use std::collections::BTreeMap;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Example {
    pub id: &'static str,
    /// The heading that it stands under in the menu.
    pub group: &'static str,
    pub title: &'static str,
    pub description: &'static str,
    pub source: &'static str,
    /// The settings that it needs. A switch that is on has the value `"true"`.
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>"))]
    pub settings: BTreeMap<&'static str, &'static str>,
    /// The view that shows it best.
    pub view: &'static str,
}

type Bilingual = (&'static str, &'static str);

pub struct ExampleGroup {
    pub title: Bilingual,
    pub entries: &'static [ExampleEntry],
}

pub struct ExampleEntry {
    pub id: &'static str,
    pub title: Bilingual,
    pub description: Bilingual,
    pub source: &'static str,
    pub settings: &'static [(&'static str, &'static str)],
    pub view: &'static str,
}

/// Declares a language's examples, reading each from `examples/FOLDER/ID.EXTENSION`.
macro_rules! examples {
    ($folder:literal $extension:literal $($english_group:literal $spanish_group:literal {
        $($id:literal in $view:literal [$($setting:literal = $value:literal),*]
          $english_title:literal $spanish_title:literal $english:literal $spanish:literal)*
    })*) => {
        &[$($crate::board::ExampleGroup {
            title: ($english_group, $spanish_group),
            entries: &[$($crate::board::ExampleEntry {
                id: $id,
                title: ($english_title, $spanish_title),
                description: ($english, $spanish),
                source: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/", $folder, "/", $id, ".", $extension)),
                settings: &[$(($setting, $value)),*],
                view: $view,
            }),*],
        }),*]
    };
}
pub(crate) use examples;

impl Example {
    pub fn all(groups: &[ExampleGroup], locale: Locale) -> Vec<Example> {
        let worded = |(english, spanish): Bilingual| locale.pick(english, spanish);
        let entries =
            groups.iter().flat_map(|group| group.entries.iter().map(move |entry| (group, entry)));
        let example = |(group, entry): (&ExampleGroup, &ExampleEntry)| Example {
            id: entry.id,
            group: worded(group.title),
            title: worded(entry.title),
            description: worded(entry.description),
            source: entry.source,
            settings: entry.settings.iter().copied().gather(),
            view: entry.view,
        };
        entries.map(example).collect()
    }
}
