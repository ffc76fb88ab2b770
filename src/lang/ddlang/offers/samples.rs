//! Statements that give a variable a sample value of its type.

use crate::lang::ddlang::checked::Checked;
use crate::lang::ddlang::print;
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;

const NUMBERS: [i64; 9] = [5, 2, 8, 3, 6, 1, 9, 4, 7];
/// A larger array is filled by a loop.
const LITERAL_CELLS: i64 = 16;
/// The links of a chain of pointers, and the elements put into an abstract type.
pub const ELEMENTS: usize = 3;
/// No one would want to read a block that goes beyond these.
const MOST_LEVELS: usize = 12;
const MOST_LINES: usize = 120;
const LONGEST_TYPE: usize = 200;

pub struct Writer<'a> {
    pub checked: &'a Checked,
    pub types: &'a mut Types,
    pub instance: Substitution,
    pub lines: Vec<String>,
    /// The routine seems to need its arrays in order.
    pub is_ascending: bool,
    /// How many samples were taken, how many names made up, and how many pointers are being followed.
    samples: usize,
    names: usize,
    links: usize,
}

impl<'a> Writer<'a> {
    pub fn new(checked: &'a Checked, types: &'a mut Types) -> Writer<'a> {
        let (instance, lines) = Default::default();
        Writer {
            checked,
            types,
            instance,
            lines,
            is_ascending: false,
            samples: 0,
            names: 0,
            links: 0,
        }
    }

    pub fn instantiate(&mut self, ty: TypeId) -> TypeId {
        self.types.substitute(ty, &self.instance)
    }

    /// A constant, or else a variable that it declares and fills.
    pub fn argument(&mut self, name: &str, ty: TypeId, level: usize) -> Option<String> {
        self.samples = if level == 0 && self.is_ascending { 2 } else { self.samples };
        self.constant(ty).or_else(|| {
            self.declare(name, ty)?;
            self.fill(name, ty, level)?;
            Some(name.to_owned())
        })
    }

    pub fn declare(&mut self, name: &str, ty: TypeId) -> Option<()> {
        let line = format!("var {name} : {}", self.written(ty, 0)?);
        self.lines.push(line);
        Some(())
    }

    pub fn fill(&mut self, place: &str, ty: TypeId, level: usize) -> Option<()> {
        (level < MOST_LEVELS && self.lines.len() < MOST_LINES).then_some(())?;
        if self.is_abstract(ty) {
            return self.construct(place, ty, level);
        }
        match self.types.get(ty).clone() {
            Type::Synonym(.., meaning) => self.fill(place, meaning, level + 1)?,
            Type::Array(dimensions, element) => {
                self.fill_array(place, &dimensions, element, level)?
            }
            Type::Tuple(..) => self.fill_fields(&format!("{place}."), ty, level)?,
            Type::Pointer(_) if self.links == ELEMENTS => {
                self.lines.push(format!("{place} := null"))
            }
            Type::Pointer(target) => {
                self.lines.push(format!("alloc({place})"));
                self.links += 1;
                match self.types.shape(target) {
                    Type::Tuple(..) if !self.is_abstract(target) => {
                        self.fill_fields(&format!("{place}->"), target, level)?
                    }
                    _ if place.chars().all(char::is_alphanumeric) => {
                        self.fill(&format!("#{place}"), target, level + 1)?
                    }
                    _ => self.fill(&format!("#({place})"), target, level + 1)?,
                }
                self.links -= 1;
            }
            _ => {
                let line = format!("{place} := {}", self.constant(ty)?);
                self.lines.push(line);
            }
        }
        Some(())
    }

    fn fill_fields(&mut self, prefix: &str, tuple: TypeId, level: usize) -> Option<()> {
        let tree = &self.checked.tree;
        let Definition::Tuple(fields) =
            &tree.declarations[self.types.shape(tuple).declaration()?].definition
        else {
            return None;
        };
        fields.iter().enumerate().try_for_each(|(position, &(name, _))| {
            let ty = self.types.field(tuple, position)?;
            self.fill(&format!("{prefix}{}", tree.spelling(name)), ty, level + 1)
        })
    }

    fn fill_array(
        &mut self,
        place: &str,
        dimensions: &[Dimension],
        element: TypeId,
        level: usize,
    ) -> Option<()> {
        let ends: Vec<_> = dimensions.iter().map(|own| self.ends(own)).collect::<Option<_>>()?;
        let cells =
            ends.iter().fold(1_i64, |cells, (low, high)| cells.saturating_mul(high - low + 1));
        if cells <= LITERAL_CELLS {
            self.samples = if self.is_ascending { 0 } else { self.samples };
            if let Some(constants) =
                (0..cells).map(|_| self.constant(element)).collect::<Option<Vec<_>>>()
            {
                let rows = |cells: Vec<String>, (low, high): &(i64, i64)| {
                    cells
                        .chunks((high - low + 1) as usize)
                        .map(|row| format!("[{}]", row.join(", ")))
                        .collect()
                };
                self.lines.push(format!(
                    "{place} := {}",
                    ends.iter().rev().fold(constants, rows).concat()
                ));
                return Some(());
            }
            if let ([dimension], [(low, high)]) = (dimensions, &ends[..]) {
                return (*low..=*high).try_for_each(|ordinal| {
                    self.fill(
                        &format!("{place}[{}]", self.ordinal(dimension.index, ordinal)?),
                        element,
                        level + 1,
                    )
                });
            }
        }
        let counters: Vec<_> = dimensions.iter().map(|_| self.fresh("k")).collect();
        let (cell, start) = (format!("{place}[{}]", counters.join(", ")), self.lines.len());
        match (self.types.get(element), dimensions.last()?.index) {
            (Type::Int | Type::Nat | Type::Real, INT) if self.is_ascending => {
                self.lines.push(format!(
                    "{cell} := {} - ({})",
                    counters.last()?,
                    ends.last()?.0 - 1
                ));
            }
            (Type::Int | Type::Nat | Type::Real, INT) => {
                self.lines.push(format!("{cell} := ({}) * 7 % 10 + 10", counters.join(" + ")));
            }
            _ => self.fill(&cell, element, level + 1)?,
        }
        for ((counter, dimension), (low, high)) in counters.iter().zip(dimensions).zip(ends).rev() {
            let (low, high) =
                (self.ordinal(dimension.index, low)?, self.ordinal(dimension.index, high)?);
            self.lines[start..].iter_mut().for_each(|line| line.insert_str(0, "  "));
            self.lines.insert(start, format!("for {counter} := {low} to {high} do"));
            self.lines.push("od".to_owned());
        }
        Some(())
    }

    fn constant(&mut self, mut ty: TypeId) -> Option<String> {
        while let (Type::Synonym(.., meaning), false) = (self.types.get(ty), self.is_abstract(ty)) {
            ty = *meaning;
        }
        let position = self.samples % NUMBERS.len();
        let number =
            if self.is_ascending { 2 * self.samples as i64 + 1 } else { NUMBERS[position] };
        let letter = char::from(b'a' + (number % 26) as u8);
        let constant = match self.types.get(ty) {
            _ if self.is_abstract(ty) => return None,
            Type::Int | Type::Nat => number.to_string(),
            Type::Real => format!("{number}.5"),
            Type::Bool => (number % 2 == 1).to_string(),
            Type::Char => format!("'{letter}'"),
            Type::String => format!("\"{letter}\""),
            Type::Enumeration(_) => self.ordinal(ty, self.samples as i64)?,
            _ => return None,
        };
        self.samples += 1;
        Some(constant)
    }

    /// An enumeration's constants go round.
    pub fn ordinal(&self, ty: TypeId, ordinal: i64) -> Option<String> {
        let tree = &self.checked.tree;
        match *self.types.shape(ty) {
            Type::Char => {
                let character = char::from_u32(ordinal.try_into().ok()?)?;
                Some(print::literal(tree, Literal::Character(character)).to_string())
            }
            Type::Enumeration(id) => match &tree.declarations[id].definition {
                Definition::Enumeration(names) => {
                    Some(tree.spelling(names[ordinal as usize % names.len()]).to_owned())
                }
                _ => None,
            },
            _ => Some(ordinal.to_string()),
        }
    }

    fn ends(&self, dimension: &Dimension) -> Option<(i64, i64)> {
        let [low, high] = [dimension.low, dimension.high].map(|bound| self.instance.bound(bound));
        (low.variable.or(high.variable).is_none() && low.offset <= high.offset)
            .then_some((low.offset, high.offset))
    }

    fn written(&self, ty: TypeId, level: usize) -> Option<String> {
        (level < MOST_LEVELS).then_some(())?;
        let (tree, own) = (&self.checked.tree, self.types.get(ty));
        let parts = own
            .parts()
            .iter()
            .map(|&part| self.written(part, level + 1))
            .collect::<Option<Vec<_>>>()?
            .join(", ");
        let written = match (own, own.declaration()) {
            (_, Some(id)) => {
                let name = tree.spelling(tree.declarations[id].name);
                match (parts.is_empty(), parts.contains(' ')) {
                    (true, _) => name.to_owned(),
                    (_, false) => format!("{name} of {parts}"),
                    (_, true) => format!("{name} of ({parts})"),
                }
            }
            (Type::Pointer(_), _) => format!("pointer of {parts}"),
            (Type::Array(dimensions, _), _) => {
                let range = |own: &Dimension| {
                    let (low, high) = self.ends(own)?;
                    Some(format!(
                        "{}..{}",
                        self.ordinal(own.index, low)?,
                        self.ordinal(own.index, high)?
                    ))
                };
                format!(
                    "array[{}] of {parts}",
                    dimensions.iter().map(range).collect::<Option<Vec<_>>>()?.join(", ")
                )
            }
            _ => {
                let basic = [
                    (INT, "int"),
                    (NAT, "nat"),
                    (REAL, "real"),
                    (BOOL, "bool"),
                    (CHAR, "char"),
                    (STRING, "string"),
                ];
                basic.iter().find(|own| own.0 == ty)?.1.to_owned()
            }
        };
        (written.len() <= LONGEST_TYPE).then_some(written)
    }

    /// A name that neither the program nor this block has.
    pub fn fresh(&mut self, stem: &str) -> String {
        loop {
            self.names += 1;
            let name = format!("{stem}{}", self.names);
            if self.checked.tree.names.number(&name).is_none() {
                return name;
            }
        }
    }
}
