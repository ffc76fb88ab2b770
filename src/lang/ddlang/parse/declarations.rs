//! A program: constants, types, routines, the `spec`s and `implement`s that group them, and `run`.

use super::scan::Sort;
use super::{Parser, Read, SyntaxError, Wanted};
use crate::board::Span;
use crate::lang::ddlang::syntax::*;

impl Parser<'_> {
    pub(super) fn program(&mut self) {
        while self.next().sort != Sort::End {
            let start = self.at;
            if self.declaration().is_err() {
                self.skip_until(|parser| parser.at > start && parser.is_at_declaration());
            }
            if let Some(module) = self.module {
                self.tree.modules[module].span = self.since(self.tree.modules[module].span);
            }
        }
    }

    pub(super) fn is_at_declaration(&self) -> bool {
        let (next, second) = (self.next(), self.second());
        match next.sign {
            "fun" | "proc" => true,
            "type" | "const" | "spec" | "implement" | "function" | "procedure" => {
                let follows_end = self.at > 0 && self.token(self.at - 1).sign.starts_with("end");
                (next.starts_line || follows_end)
                    && second.sort == Sort::Word
                    && !second.starts_line
            }
            "run" => next.starts_line && !self.is_used_as_name(),
            _ => false,
        }
    }

    fn declaration(&mut self) -> Read<()> {
        match self.next().sign {
            "const" => return self.constant(),
            "type" => return self.type_declaration(),
            "fun" | "function" => return self.routine(RoutineKind::Function),
            "proc" | "procedure" => return self.routine(RoutineKind::Procedure),
            "spec" | "implement" => return self.module(),
            "run" => return self.run(),
            "end spec" | "end implement" | "end" if self.module.is_some() => {
                self.advance();
                self.close_module();
            }
            // The titles of a module's sections say nothing that its routines do not.
            "constructors" if self.module.is_some() => {
                self.advance();
                self.accept(":");
            }
            ";" => _ = self.advance(),
            _ => return self.expected(Wanted::Declaration, None),
        }
        Ok(())
    }

    /// `const N = e`, perhaps with its type.
    fn constant(&mut self) -> Read<()> {
        let (start, name) = (self.advance(), self.name()?);
        let annotation = if self.accept(":") { Some(self.annotation()?) } else { None };
        if !self.accept(":=") {
            self.expect("=")?;
        }
        let (value, span) = (self.expression()?, self.since(start));
        self.tree.constants.push(Constant { name, annotation, value, span });
        Ok(())
    }

    /// `spec name of T where`, or `implement name of T where`. It lasts until its `end`, the next
    /// one, or the `run` block.
    fn module(&mut self) -> Read<()> {
        let (is_spec, start) = (self.is("spec"), self.advance());
        let module = Some(self.tree.modules.len());
        let heading = self.name().and_then(|name| Ok((name, self.type_parameters()?)));
        // Even after a faulty heading, what follows is read as the inside of a module.
        let (name, parameters) = heading.as_ref().cloned().unwrap_or_default();
        self.accept("where");
        let span = self.since(start);
        if is_spec {
            let (parameters, definition) = (parameters.clone(), Definition::Abstract);
            self.tree.declarations.push(Declaration { name, parameters, definition, module, span });
        }
        self.tree.modules.push(Module { is_spec, name, parameters, is_closed: false, span });
        self.module = module;
        heading.map(|_| ())
    }

    fn close_module(&mut self) {
        if let Some(module) = self.module.take() {
            let span = self.since(self.tree.modules[module].span);
            let module = &mut self.tree.modules[module];
            (module.is_closed, module.span) = (true, span);
        }
    }

    fn run(&mut self) -> Read<()> {
        let heading = self.advance();
        let name = self.tree.names.name("run", heading);
        self.module = None;
        if self.tree.run.replace(self.tree.routines.len()).is_some() {
            return self.fail(SyntaxError::SecondRun(heading));
        }
        let body = if self.is_at_closer() { Vec::new() } else { self.block(false)? };
        let end = self.end("end run", heading)?;
        self.tree.routines.push(Routine {
            kind: RoutineKind::Run,
            name,
            parameters: Vec::new(),
            result: None,
            constraints: Vec::new(),
            body: Some(body),
            module: None,
            heading,
            end,
            span: self.since(heading),
        });
        Ok(())
    }

    fn routine(&mut self, kind: RoutineKind) -> Read<()> {
        let (opener, is_function) = (self.advance(), kind == RoutineKind::Function);
        let name = self.name()?;
        let parameters = self.parameters(is_function)?;
        let result = if is_function { Some(self.result()?) } else { None };
        let (constraints, heading) = (self.constraints()?, self.since(opener));
        let closer = if is_function { "end fun" } else { "end proc" };
        let is_specified = self.module.is_some_and(|module| self.tree.modules[module].is_spec);
        let (body, end) = if self.is_prelude || (is_specified && self.has_no_body()) {
            self.accept(closer);
            (None, heading)
        } else {
            // A `spec` has only headings, so a routine with a body comes after it.
            self.module.take_if(|_| is_specified);
            (Some(self.block(false)?), self.end(closer, opener)?)
        };
        if !self.next().starts_line && self.next().text == self.tree.spelling(name) {
            self.advance();
        }
        let (module, span) = (self.module, self.since(opener));
        let routine = Routine {
            kind,
            name,
            parameters,
            result,
            constraints,
            body,
            module,
            heading,
            end,
            span,
        };
        self.tree.routines.push(routine);
        Ok(())
    }

    fn has_no_body(&mut self) -> bool {
        self.accept(";");
        let is_title =
            self.is("constructors") && (!self.is_used_as_name() || self.second().sign == ":");
        is_title || self.is_at_closer() || (self.is("run") && !self.is_used_as_name())
    }

    /// `end fun` and the like, or `end` alone.
    pub(super) fn end(&mut self, closer: &'static str, opener: Span) -> Read<Span> {
        let span = self.next().span;
        if !self.accept("end") {
            self.close(closer, opener)?;
        }
        Ok(span)
    }

    fn parameters(&mut self, is_function: bool) -> Read<Vec<Parameter>> {
        let mut parameters = Vec::new();
        if is_function && self.is("ret") {
            return Ok(parameters);
        }
        let opener = self.next().span;
        self.expect("(")?;
        while !self.is(")") {
            let mode = self.mode(is_function);
            let (names, annotation) = self.typed_names()?;
            parameters.extend(names.into_iter().map(|name| Parameter { mode, name, annotation }));
            if !self.accept(",") && !self.accept(";") {
                break;
            }
        }
        self.close(")", opener)?;
        Ok(parameters)
    }

    fn mode(&mut self, is_function: bool) -> Mode {
        let signs = [0, 1, 2].map(|ahead| self.token(self.at + ahead).sign);
        let (mode, length) = match signs {
            [_, ":" | ",", _] => (None, 0),
            ["in", "/" | "-", "out"] | ["out", "/", "in"] => (Some(Mode::InOut), 3),
            ["in", "out", after] if !matches!(after, ":" | ",") => (Some(Mode::InOut), 2),
            ["inout", ..] => (Some(Mode::InOut), 1),
            ["in", ..] => (Some(Mode::In), 1),
            ["out", ..] => (Some(Mode::Out), 1),
            _ => (None, 0),
        };
        match mode {
            Some(Mode::Out | Mode::InOut) if is_function => self.note_expected(Wanted::Input, None),
            None if !is_function => self.note_expected(Wanted::Mode, None),
            _ => {}
        }
        self.at += length;
        mode.unwrap_or(Mode::In)
    }

    /// `ret r : t`.
    fn result(&mut self) -> Read<Parameter> {
        self.expect("ret")?;
        let typed = |parser: &mut Self| {
            let name = parser.name()?;
            parser.expect(":")?;
            Ok(Parameter { mode: Mode::Out, name, annotation: parser.annotation()? })
        };
        if self.is("(") { self.bracketed(")", typed) } else { typed(self) }
    }

    /// `where (T : Eq, Ord, U : Eq)`, where each constraint may have parentheses of its own or none.
    fn constraints(&mut self) -> Read<Vec<(Name, Name)>> {
        let mut constraints = Vec::new();
        if !self.is("where") || self.second().sign == ":=" {
            return Ok(constraints);
        }
        self.advance();
        loop {
            let is_bracketed = self.is("(");
            let read = Self::classes;
            constraints.extend(if is_bracketed { self.bracketed(")", read)? } else { read(self)? });
            let is_another = self.is("(") && self.token(self.at + 2).sign == ":";
            if !self.accept(",") && !is_another {
                return Ok(constraints);
            }
        }
    }

    fn classes(&mut self) -> Read<Vec<(Name, Name)>> {
        let (mut variable, mut constraints) = (self.name()?, Vec::new());
        self.expect(":")?;
        loop {
            constraints.push((variable, self.name()?));
            if !self.accept(",") {
                return Ok(constraints);
            }
            if self.second().sign == ":" {
                variable = self.name()?;
                self.advance();
            }
        }
    }
}
