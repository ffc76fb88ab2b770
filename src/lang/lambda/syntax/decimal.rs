//! The numbers of `Int` and `Float`. They are exact decimals, so `0.1 + 0.2` is `0.3`.

use super::Form;
use std::fmt;
use std::rc::Rc;

const MOST_PLACES: u32 = 36;

/// `digits / 10^places`. An integer has no places, and a `Float` has at least one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    digits: i128,
    places: u32,
}

/// Each operation gives `None` if its result does not fit.
impl Decimal {
    pub fn parse(text: &str) -> Option<Decimal> {
        let places = text.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        Decimal::new(text.replace('.', "").parse().ok()?, places.try_into().ok()?)
    }

    pub fn of(form: &Form) -> Option<Decimal> {
        match form {
            Form::Nat(natural) => Decimal::new((*natural).into(), 0),
            Form::Number(number) => Some(**number),
            _ => None,
        }
    }

    /// An integer that is not negative is a natural.
    pub fn into_form(self) -> Option<Form> {
        if self.is_float() || self.is_negative() {
            return Some(Form::Number(Rc::new(self)));
        }
        self.digits.try_into().ok().map(Form::Nat)
    }

    pub fn is_float(self) -> bool {
        self.places > 0
    }

    pub fn is_negative(self) -> bool {
        self.digits < 0
    }

    pub fn plus(self, other: Decimal) -> Option<Decimal> {
        let places = self.places.max(other.places);
        let scaled =
            |number: Decimal| number.digits.checked_mul(10_i128.pow(places - number.places));
        Decimal::new(scaled(self)?.checked_add(scaled(other)?)?, places)
    }

    pub fn minus(self, other: Decimal) -> Option<Decimal> {
        self.plus(Decimal { digits: other.digits.checked_neg()?, ..other })
    }

    pub fn times(self, other: Decimal) -> Option<Decimal> {
        Decimal::new(self.digits.checked_mul(other.digits)?, self.places + other.places)
    }

    fn new(mut digits: i128, mut places: u32) -> Option<Decimal> {
        while places > 1 && digits % 10 == 0 {
            (digits, places) = (digits / 10, places - 1);
        }
        (places <= MOST_PLACES).then_some(Decimal { digits, places })
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (sign, places) = (if self.is_negative() { "-" } else { "" }, self.places as usize);
        let digits = format!("{:0width$}", self.digits.unsigned_abs(), width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        write!(out, "{sign}{whole}{}{fraction}", if self.is_float() { "." } else { "" })
    }
}
