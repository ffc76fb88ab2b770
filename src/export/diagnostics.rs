//! Diagnostics for a terminal, with the source underlined.

use crate::Report;
use crate::board::{Diagnostic, Phase, Severity, Span, StackEntry, say};
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

impl Report {
    /// Each diagnostic with its piece of source, as a compiler would print it, and then what the run
    /// counted, if anything. `path` names a source that was not read from files.
    pub fn render_diagnostics(&self, path: &str, colour: bool) -> String {
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        let rendered = |diagnostic| renderer.render(&[self.annotated(diagnostic, path)]) + "\n";
        self.diagnostics.iter().map(rendered).chain(self.counts()).collect::<Vec<_>>().join("\n")
    }

    fn counts(&self) -> Option<String> {
        let counted = self.counters.iter().filter(|counter| counter.count > 0);
        let counts: Vec<_> = counted.map(|own| format!("{}: {}", own.title, own.count)).collect();
        (!counts.is_empty()).then(|| counts.join(" · ") + "\n")
    }

    fn annotated<'a>(&'a self, diagnostic: &'a Diagnostic, path: &'a str) -> Group<'a> {
        let level = match diagnostic.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING.with_name(self.locale.pick("warning", "aviso")),
            Severity::Note => Level::NOTE.with_name(self.locale.pick("note", "nota")),
        };
        let mut group = Group::with_title(level.primary_title(&diagnostic.message));
        // A limit on a whole run has no place of its own.
        if diagnostic.span != Span::default() || diagnostic.phase == Phase::Syntax {
            let (own, others): (Vec<_>, Vec<_>) =
                diagnostic.labels.iter().partition(|label| label.span == diagnostic.span);
            let remark = own.first().map(|label| label.message.as_str());
            let mut marks = vec![(AnnotationKind::Primary, diagnostic.span, remark)];
            marks.extend(
                others.iter().map(|label| {
                    (AnnotationKind::Context, label.span, Some(label.message.as_str()))
                }),
            );
            let file_of = |span| self.source.file_at(self.source.bytes(span).start);
            while let Some(&(_, span, _)) = marks.first() {
                let file = file_of(span);
                let within = |byte: usize| byte.min(file.bytes.end) - file.bytes.start;
                let in_file = marks.extract_if(.., |mark| file_of(mark.1).bytes == file.bytes);
                let annotations = in_file.map(|(kind, span, remark)| {
                    let bytes = self.source.bytes(span);
                    kind.span(within(bytes.start)..within(bytes.end)).label(remark)
                });
                group = group.element(
                    Snippet::source(&self.source.text()[file.bytes.clone()])
                        .path(file.name.as_deref().unwrap_or(path))
                        .annotations(annotations),
                );
            }
        }
        let calls = diagnostic.stack.iter().flat_map(|entry| self.call(entry, path));
        group = group.elements(calls.map(|call| Level::NOTE.no_name().message(call)));
        group.elements(diagnostic.hints.iter().map(|hint| Level::HELP.no_name().message(hint)))
    }

    fn call(&self, entry: &StackEntry, path: &str) -> impl Iterator<Item = String> + use<> {
        let StackEntry { name, line, omitted, .. } = entry;
        let file = entry.file.as_deref().unwrap_or(path);
        let own =
            say!(self.locale, "in `{name}`, at {file}:{line}", "en `{name}`, en {file}:{line}");
        let rest = say!(self.locale, "… {omitted} more calls", "… {omitted} llamadas más");
        std::iter::once(own).chain((*omitted > 0).then_some(rest))
    }
}
