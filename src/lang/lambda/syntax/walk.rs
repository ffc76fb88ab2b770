//! Structural recursion on a term, without the call stack.

use super::{Definition, Form, Name, Term};

/// A function defined by cases on the form of a term, from the results for its parts.
/// The name of a definition has one part here: its body.
pub trait Walker {
    type Output;
    type Stop;

    /// Called on the way into a part, with the results for the parts before it.
    fn enter(&mut self, _term: &Term, _part: usize, _earlier: &[Self::Output]) {}

    /// Called on the way out of a part.
    fn leave(&mut self, _term: &Term, _part: usize) {}

    /// Called with the results for all the parts. If it takes some off the end, those parts are
    /// walked again.
    fn reconsider(&mut self, _term: &Term, _parts: &mut Vec<Self::Output>) {}

    fn conclude(
        &mut self,
        term: &Term,
        parts: Vec<Self::Output>,
    ) -> Result<Self::Output, Self::Stop>;

    fn walk(&mut self, root: &Term) -> Result<Self::Output, Self::Stop> {
        let mut waiting = Vec::new();
        let (mut term, mut done) = (root, Vec::new());
        loop {
            if let Some(part) = term.parts_or_body().get(done.len()) {
                self.enter(term, done.len(), &done);
                waiting.push((term, done));
                (term, done) = (part, Vec::new());
                continue;
            }
            let result = self.conclude(term, done)?;
            let Some(parent) = waiting.pop() else { return Ok(result) };
            (term, done) = parent;
            self.leave(term, done.len());
            done.push(result);
            if done.len() == term.parts_or_body().len() {
                self.reconsider(term, &mut done);
            }
        }
    }
}

impl Term {
    pub fn parts_or_body(&self) -> &[Term] {
        match self.form() {
            Form::Macro(definition) => definition.body.as_slice(),
            _ => self.parts(),
        }
    }

    /// Every subterm, outermost and leftmost first, through definitions too.
    pub fn subterms(&self) -> impl Iterator<Item = &Term> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let term = waiting.pop()?;
            waiting.extend(term.parts_or_body().iter().rev());
            Some(term)
        })
    }

    /// The same node over other parts, in the sense of [`Term::parts_or_body`].
    pub fn with_parts(&self, parts: Vec<Term>) -> Term {
        if parts.iter().zip(self.parts_or_body()).all(|(new, old)| new.is_same_node(old)) {
            return self.clone();
        }
        match self.form() {
            Form::Macro(definition) => Term::leaf(
                Form::Macro(Definition::new(definition.name.clone(), &parts[0])),
                self.span(),
            ),
            form => Term::new(form.clone(), parts, self.span()),
        }
    }

    /// Applies `rewrite` to every node, parts first and left to right.
    pub fn rewritten(&self, rewrite: impl FnMut(Term) -> Term) -> Term {
        struct Rewriter<F>(F);
        impl<F: FnMut(Term) -> Term> Walker for Rewriter<F> {
            type Output = Term;
            type Stop = std::convert::Infallible;
            fn conclude(&mut self, term: &Term, parts: Vec<Term>) -> Result<Term, Self::Stop> {
                Ok((self.0)(term.with_parts(parts)))
            }
        }
        let Ok(term) = Rewriter(rewrite).walk(self);
        term
    }
}

/// What is known about each variable in scope.
pub struct Scope<T>(Vec<Vec<T>>);

impl<T> Default for Scope<T> {
    fn default() -> Self {
        Scope(Vec::new())
    }
}

impl<T> Scope<T> {
    pub fn bind(&mut self, name: &Name, meaning: T) {
        let number = name.number() as usize;
        self.0.resize_with(self.0.len().max(number + 1), Vec::new);
        self.0[number].push(meaning);
    }

    pub fn unbind(&mut self, name: &Name) -> Option<T> {
        self.0.get_mut(name.number() as usize)?.pop()
    }

    pub fn get(&self, name: &Name) -> Option<&T> {
        self.0.get(name.number() as usize)?.last()
    }
}
