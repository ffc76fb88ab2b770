//! For a file with no `run` block, one for each routine: it calls the routine on sample arguments
//! and shows what comes of it.

mod abstracts;
mod samples;

use super::checked::{Checked, Role, VariableId};
use super::machine::Markers;
use super::syntax::*;
use super::types::*;
use crate::board::{Locale, Offer, say};
use samples::Writer;

const MOST_OFFERS: usize = 40;
/// What a size stands for: the length of an array, or the side of a matrix.
const LENGTH: i64 = 5;
const SIDE: i64 = 3;
/// For the first parameters that are plain integers.
const ARGUMENTS: [i64; 3] = [8, 3, 2];

/// The program must be well typed. A routine gets no offer if there is no way to build its
/// arguments, as with a type that is only specified.
pub fn offers(checked: &Checked, locale: Locale) -> Vec<Offer> {
    let tree = &checked.tree;
    if tree.run.is_some() {
        return Vec::new();
    }
    let (markers, mut types) = (Markers::of(checked), checked.types.clone());
    let written = (0..tree.routines.len()).filter(|&id| tree.routines[id].body.is_some());
    let offer = |id: RoutineId| {
        let lines = Writer::new(checked, &mut types).block(id, &markers)?;
        let (name, lines) = (tree.spelling(tree.routines[id].name), lines.join("\n  "));
        let constant = |size: VariableId| {
            format!("const {} = {LENGTH}\n\n", tree.spelling(checked.variables[size].name))
        };
        let constants: String = unspecified(checked).map(constant).collect();
        Some(Offer {
            title: say!(locale, "Call `{name}`", "Llamar a `{name}`"),
            text: format!("\n{constants}run\n  {lines}\nend run\n"),
        })
    };
    written.take(MOST_OFFERS).filter_map(offer).collect()
}

fn unspecified(checked: &Checked) -> impl Iterator<Item = VariableId> {
    (0..checked.variables.len()).filter(|&id| checked.variables[id].role == Role::Unspecified)
}

impl Writer<'_> {
    fn block(mut self, routine: RoutineId, markers: &Markers) -> Option<Vec<String>> {
        let (checked, signature) = (self.checked, &self.checked.signatures[routine]);
        let name = checked.tree.spelling(checked.tree.routines[routine].name);
        let is_about = |words: &[&str]| words.iter().any(|word| name.to_lowercase().contains(word));
        self.is_ascending = is_about(&["search", "busq", "busc", "binar"]);
        self.instance = self.instance_of(routine);
        let (mut arguments, mut outputs) = (Vec::new(), Vec::new());
        let mut numbers = ARGUMENTS.iter().peekable();
        for &parameter in &signature.parameters {
            let variable = &checked.variables[parameter];
            let (own, ty) = (checked.tree.spelling(variable.name), self.instantiate(variable.ty));
            let is_number = matches!(ty, INT | NAT) && !self.is_ascending;
            let number = || numbers.next_if(|_| is_number).map(i64::to_string);
            let chosen = self.index(routine, parameter, markers).or_else(number);
            match (variable.role, chosen) {
                (Role::Parameter(Mode::In), Some(chosen)) => arguments.push(chosen),
                (Role::Parameter(Mode::In), None) => arguments.push(self.argument(own, ty, 0)?),
                (role, chosen) => {
                    self.declare(own, ty)?;
                    match (role, chosen) {
                        (Role::Parameter(Mode::Out), _) => {}
                        (_, Some(chosen)) => self.lines.push(format!("{own} := {chosen}")),
                        (_, None) => self.fill(own, ty, 0)?,
                    }
                    arguments.push(own.to_owned());
                    outputs.push(format!("show {own}"));
                }
            }
        }
        let call = format!("{name}({})", arguments.join(", "));
        self.lines.push(if signature.result.is_some() { format!("show {call}") } else { call });
        if !is_about(&["destroy", "destruir"]) {
            self.lines.extend(outputs);
        }
        Some(self.lines)
    }

    /// Every type variable is `int`. A size is small, and it is 1 where it starts a range.
    fn instance_of(&self, routine: RoutineId) -> Substitution {
        let (checked, signature) = (self.checked, &self.checked.signatures[routine]);
        let arrays: Vec<_> =
            signature.parameters.iter().map(|&own| dimensions(checked, own)).collect();
        let size = if arrays.iter().any(|dimensions| dimensions.len() > 1) { SIDE } else { LENGTH };
        let mut instance = Substitution::default();
        instance.types.extend(signature.type_variables.iter().map(|&variable| (variable, INT)));
        instance.sizes.extend(signature.sizes.iter().map(|&own| (own, Bound::fixed(size))));
        instance.sizes.extend(unspecified(checked).map(|own| (own, Bound::fixed(LENGTH))));
        let lows = arrays.into_iter().flatten().filter_map(|dimension| dimension.low.variable);
        instance.sizes.extend(
            lows.filter(|low| signature.sizes.contains(low)).map(|low| (low, Bound::fixed(1))),
        );
        instance
    }

    /// The parameters that index one array are spread over it: one is its middle, and two its ends.
    fn index(
        &self,
        routine: RoutineId,
        parameter: VariableId,
        markers: &Markers,
    ) -> Option<String> {
        let (checked, parameters) = (self.checked, &self.checked.signatures[routine].parameters);
        let (array, dimension) =
            markers.arrays_of(parameter).into_iter().find(|own| parameters.contains(&own.0))?;
        let Dimension { low, high, index } = *dimensions(checked, array).get(dimension)?;
        let is_peer = |&&own: &&VariableId| {
            markers.indexes(own, array, dimension)
                && checked.variables[own].role != Role::Parameter(Mode::Out)
        };
        let peers: Vec<_> = parameters.iter().filter(is_peer).collect();
        let (place, gaps) = match peers.len() {
            1 => (1, 2),
            count => (peers.iter().position(|&&own| own == parameter)? as i64, count as i64 - 1),
        };
        let [low, high] = [low, high].map(|bound| self.instance.bound(bound).offset);
        self.ordinal(index, low + (high - low) / gaps * place + (high - low) % gaps * place / gaps)
    }
}

fn dimensions(checked: &Checked, variable: VariableId) -> &[Dimension] {
    match checked.types.shape(checked.variables[variable].ty) {
        Type::Array(dimensions, _) => dimensions,
        _ => &[],
    }
}
