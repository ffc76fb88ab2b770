//! Types as they are written, and their declarations.

use super::scan::Sort;
use super::{Parser, Read, Wanted};
use crate::lang::ddlang::syntax::*;

impl Parser<'_> {
    /// `x, y : t`.
    pub(super) fn typed_names(&mut self) -> Read<(Vec<Name>, AnnotationId)> {
        let names = self.list(Self::name)?;
        self.expect(":")?;
        Ok((names, self.annotation()?))
    }

    pub(super) fn annotation(&mut self) -> Read<AnnotationId> {
        let token = self.next();
        let form = match token.sign {
            "(" => return self.bracketed(")", Self::annotation),
            "array" => self.nested(Self::array)?,
            "pointer" => self.nested(Self::pointer)?,
            _ if token.sort == Sort::Word && !self.is_at_declaration() => self.named()?,
            _ => return self.expected(Wanted::Type, None),
        };
        self.tree.annotations.push(Annotation { form, span: self.since(token.span) });
        Ok(self.tree.annotations.len() - 1)
    }

    /// `array [e..e, e] of t`.
    fn array(&mut self) -> Read<TypeForm> {
        self.advance();
        let mut extents = Vec::new();
        while self.is("[") {
            extents.extend(self.bracketed("]", |parser| parser.list(Self::extent))?);
        }
        if extents.is_empty() {
            self.expect("[")?;
        }
        self.expect("of")?;
        Ok(TypeForm::Array(extents, self.annotation()?))
    }

    fn extent(&mut self) -> Read<Extent> {
        let first = self.expression()?;
        if !self.accept("..") {
            return Ok(Extent { low: None, high: first });
        }
        let high = self.expression()?;
        self.tree.lower_bounds.insert(high, first);
        Ok(Extent { low: Some(first), high })
    }

    fn pointer(&mut self) -> Read<TypeForm> {
        self.advance();
        if !self.accept("of") {
            self.expect("to")?;
        }
        Ok(TypeForm::Pointer(self.annotation()?))
    }

    /// `name`, `name of t` or `name of (t, u)`.
    fn named(&mut self) -> Read<TypeForm> {
        let name = self.name()?;
        let arguments = match self.accept("of") {
            false => Vec::new(),
            true if self.is("(") => self.bracketed(")", |parser| parser.list(Self::annotation))?,
            true => vec![self.nested(Self::annotation)?],
        };
        Ok(TypeForm::Named(name, arguments))
    }

    /// What follows the name in a `type`, a `spec` or an `implement`.
    pub(super) fn type_parameters(&mut self) -> Read<Vec<Name>> {
        match self.accept("of") {
            false => Ok(Vec::new()),
            true if self.is("(") => self.bracketed(")", |parser| parser.list(Self::name)),
            true => self.list(Self::name),
        }
    }

    pub(super) fn type_declaration(&mut self) -> Read<()> {
        let start = self.advance();
        let (name, parameters) = (self.name()?, self.type_parameters()?);
        if !self.accept(":=") {
            self.expect("=")?;
        }
        let is_list =
            self.second().sort == Sort::Word && matches!(self.token(self.at + 2).sign, "," | ")");
        let definition = match self.next().sign {
            "tuple" => Definition::Tuple(self.members("end tuple", Self::fields)?.concat()),
            "enumerate" => Definition::Enumeration(self.members("end enumerate", Self::name)?),
            "(" if is_list && parameters.is_empty() => {
                Definition::Enumeration(self.bracketed(")", |parser| parser.list(Self::name))?)
            }
            _ => Definition::Synonym(self.annotation()?),
        };
        self.accept("end type");
        let (module, span) = (self.module, self.since(start));
        self.tree.declarations.push(Declaration { name, parameters, definition, module, span });
        Ok(())
    }

    fn fields(&mut self) -> Read<Vec<(Name, AnnotationId)>> {
        let (names, annotation) = self.typed_names()?;
        Ok(names.into_iter().map(|name| (name, annotation)).collect())
    }

    /// One or more between a keyword and its `end`, with or without separators.
    fn members<T>(&mut self, end: &'static str, member: fn(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let (opener, mut members) = (self.advance(), Vec::new());
        loop {
            members.push(member(self)?);
            _ = self.accept(",") || self.accept(";");
            if self.is_at_closer() {
                self.end(end, opener)?;
                return Ok(members);
            }
        }
    }
}
