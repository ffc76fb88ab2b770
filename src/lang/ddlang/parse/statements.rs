//! Statements. One that is faulty is skipped, so that those after it are still read.

use super::arrows::Guard;
use super::scan::Sort;
use super::{Parser, Read, SyntaxError, Wanted};
use crate::board::Span;
use crate::lang::ddlang::syntax::*;

impl Parser<'_> {
    /// One statement or more. In the arm of a guarded command they end at the next guard.
    pub(super) fn block(&mut self, is_guarded: bool) -> Read<Block> {
        let (mut block, mut is_empty) = (Vec::new(), true);
        loop {
            while self.accept(";") {}
            if self.is_at_closer() || (is_guarded && self.is_at_guard()) {
                break;
            }
            is_empty = false;
            let start = self.next().span;
            let action = match self.next().sign {
                "if" => self.nested(Self::conditional)?,
                "do" | "while" => self.nested(Self::repetition)?,
                "for" => self.nested(Self::iteration)?,
                _ => {
                    self.attempt(|parser| parser.simple(&mut block), &[";"]);
                    continue;
                }
            };
            block.push(self.add_statement(action, start));
        }
        if is_empty {
            self.note_expected(Wanted::Statement, None);
        }
        Ok(block)
    }

    pub(super) fn is_at_closer(&self) -> bool {
        let next = self.next();
        matches!(next.sign, "fi" | "od" | "else" | "elif")
            || (next.sign.starts_with("end") && !self.is_used_as_name())
            || next.sort == Sort::End
            || self.is_at_declaration()
    }

    /// If reading fails, skips to the next line or keyword, or to one of `signs`.
    fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Read<T>, signs: &[&str]) -> Option<T> {
        let start = self.at;
        let read = read(self).ok();
        if read.is_none() {
            self.skip_until(|parser| {
                let next = parser.next();
                let is_boundary = next.starts_line || matches!(next.sign, "if" | "while" | "for");
                parser.is_at_closer()
                    || signs.contains(&next.sign)
                    || (is_boundary && parser.at > start)
            });
        }
        read
    }

    fn add_statement(&mut self, action: Action, start: Span) -> StatementId {
        self.tree.statements.push(Statement { action, span: self.since(start) });
        self.tree.statements.len() - 1
    }

    /// A statement with no other inside it.
    fn simple(&mut self, block: &mut Block) -> Read<()> {
        let (token, second) = (self.next(), self.second());
        let is_applied = second.sign == "(" || (second.sort == Sort::Word && !second.starts_line);
        let action = match token.sign {
            "var" => return self.variables(block),
            "skip" => {
                self.advance();
                Action::Skip
            }
            "alloc" if is_applied => Action::Alloc(self.operand_of_keyword()?),
            "free" if is_applied => Action::Free(self.operand_of_keyword()?),
            "show" if second.sign != ":=" && !self.routines.contains(token.text) => {
                Action::Show(self.operand_of_keyword()?)
            }
            "ret" if !self.is_used_as_name() => return self.expected(Wanted::Statement, None),
            _ if token.sort == Sort::Word || matches!(token.sign, "*" | "#" | "(") => {
                self.assignment_or_call()?
            }
            _ => return self.expected(Wanted::Statement, None),
        };
        block.push(self.add_statement(action, token.span));
        Ok(())
    }

    fn operand_of_keyword(&mut self) -> Read<ExpressionId> {
        self.advance();
        if self.is("(") && self.token(self.at - 1).sign != "show" {
            return self.bracketed(")", Self::expression);
        }
        self.expression()
    }

    fn assignment_or_call(&mut self) -> Read<Action> {
        let target = self.target()?;
        if matches!(self.tree.expressions[target].form, Form::Call(..)) && !self.is(":=") {
            return Ok(Action::Call(target));
        }
        self.expect(":=")?;
        Ok(Action::Assign(target, self.expression()?))
    }

    /// `var x, y : t`, perhaps with an initial value, and with further groups after commas.
    fn variables(&mut self, block: &mut Block) -> Read<()> {
        let mut start = self.advance();
        loop {
            let (names, annotation) = self.typed_names()?;
            let only = (names.len() == 1).then(|| names[0]);
            block.push(self.add_statement(Action::Var(names, annotation), start));
            if let Some(name) = only.filter(|_| self.accept(":=") || self.accept("=")) {
                let target = self.add_expression(Form::Name(name), name.span)?;
                let action = Action::Assign(target, self.expression()?);
                block.push(self.add_statement(action, name.span));
            }
            if !self.accept(",") || self.is("var") {
                return Ok(());
            }
            start = self.next().span;
        }
    }

    /// `if e then … elif e then … else … fi`, or `if e -> … e -> … otherwise -> … fi`.
    fn conditional(&mut self) -> Read<Action> {
        let opener = self.open_block();
        let (mut arms, mut otherwise) = (Vec::new(), None);
        loop {
            let (guard, is_guarded) = self.guard("then");
            let body = self.block(is_guarded)?;
            arms.extend(guard.map(|guard| Arm { guard, body }));
            let is_at_guard = is_guarded && !self.is_at_closer();
            self.skip_bar();
            if self.accept("else") || (is_at_guard && self.accept("otherwise")) {
                self.accept("->");
                otherwise = Some(self.block(false)?);
                break;
            }
            if !self.accept("elif") && !is_at_guard {
                break;
            }
        }
        self.close_block("fi", opener)?;
        Ok(Action::If(arms, otherwise))
    }

    /// `while e do … od`, or `do e -> … e -> … od`.
    fn repetition(&mut self) -> Read<Action> {
        let is_guarded = self.is("do");
        let (opener, mut arms) = (self.open_block(), Vec::new());
        loop {
            let (guard, _) = self.guard(if is_guarded { "->" } else { "do" });
            let body = self.block(is_guarded)?;
            arms.extend(guard.map(|guard| Arm { guard, body }));
            if self.is_at_closer() {
                break;
            }
        }
        self.close_block("od", opener)?;
        Ok(Action::While(arms))
    }

    fn open_block(&mut self) -> usize {
        let opener = self.at;
        self.advance();
        opener
    }

    /// When a closer is missing, the blame goes to an inner block if that took one laid out as an outer's.
    fn close_block(&mut self, closer: &'static str, opener: usize) -> Read<()> {
        let (opening, next) = (self.token(opener), self.next());
        let inner = self.outdented.filter(|&(inner, sign)| inner > opener && sign == closer);
        if inner.is_none()
            && next.sign == closer
            && next.starts_line
            && next.indent < opening.indent
        {
            self.outdented = Some((opener, closer));
        }
        self.close(closer, self.token(inner.map_or(opener, |(inner, _)| inner)).span)
    }

    /// A condition and the `keyword` or arrow after it. Says whether that was an arrow.
    fn guard(&mut self, keyword: &'static str) -> (Option<ExpressionId>, bool) {
        self.skip_bar();
        self.guard = Some(Guard::Certain);
        let read = |parser: &mut Self| {
            let guard = parser.expression()?;
            if parser.is(keyword) || parser.is("->") {
                return Ok(guard);
            }
            parser.expected(Wanted::Sign(keyword), None)
        };
        let guard = self.attempt(read, &["then", "do", "->"]);
        self.guard = None;
        let has_keyword = self.accept("then") || self.accept("do");
        let has_arrow = self.accept("->");
        (guard, has_arrow && !has_keyword)
    }

    /// What may stand before a guard: `[]`, `□` or `|`.
    fn skip_bar(&mut self) -> bool {
        let is_box = self.is("[") && self.second().sign == "]";
        self.accept("□") || self.accept("|") || (is_box && self.accept("[") && self.accept("]"))
    }

    /// Reads ahead to see whether an expression and an arrow come next.
    fn is_at_guard(&mut self) -> bool {
        let (at, expressions, errors) = (self.at, self.tree.expressions.len(), self.errors.len());
        let stumbled = self.stumbled;
        self.guard = Some(Guard::Possible(at));
        let is_guard = self.skip_bar()
            || (self.is("otherwise") && self.second().sign != ":=")
            || (self.expression().is_ok() && self.is("->"));
        (self.at, self.guard, self.stumbled) = (at, None, stumbled);
        self.tree.expressions.truncate(expressions);
        self.heights.truncate(expressions);
        // A limit stands whatever this turns out to be.
        let limit = self.errors.drain(errors..).find(|own| matches!(own, SyntaxError::Limit(..)));
        if let Some(limit) = limit {
            self.errors.push(limit);
            self.at = self.tokens.len() - 1;
        }
        is_guard
    }

    /// `for x := e to e do … od`, with `downto`, or `for x in e do … od`.
    fn iteration(&mut self) -> Read<Action> {
        let opener = self.open_block();
        self.guard = Some(Guard::Certain);
        let heading = self.attempt(Self::range, &["do", "->"]);
        self.guard = None;
        self.accept("do");
        self.accept("->");
        let body = self.block(false)?;
        self.close_block("od", opener)?;
        Ok(heading.map_or(Action::Skip, |(counter, range)| Action::For(counter, range, body)))
    }

    fn range(&mut self) -> Read<(Name, Range)> {
        let is_bracketed = self.accept("(");
        let counter = self.name()?;
        let is_in = self.accept("in") || self.accept("∈");
        if !is_in && !self.accept("=") {
            self.expect(":=")?;
        }
        let first = self.expression()?;
        let range = if self.accept("to") || self.accept("..") {
            Range::To(first, self.expression()?)
        } else if self.accept("downto") || (self.accept("down") && self.accept("to")) {
            Range::Downto(first, self.expression()?)
        } else if is_in {
            Range::In(first)
        } else {
            return self.expected(Wanted::Sign("to"), None);
        };
        if is_bracketed {
            self.expect(")")?;
        }
        if self.is("do") || self.is("->") {
            Ok((counter, range))
        } else {
            self.expected(Wanted::Sign("do"), None)
        }
    }
}
