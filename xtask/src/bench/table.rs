//! The table of figures. It is Markdown, so that it goes into the documentation as printed.

use std::fmt;

#[derive(Clone, Copy)]
pub enum Quantity {
    Seconds(f64),
    Bytes(f64),
}

pub type Row = [String; 6];

const HEADINGS: [&str; 6] = ["What", "Measured", "Against", "Ratio", "Budget", "Verdict"];

impl Quantity {
    fn amount(self) -> f64 {
        let (Quantity::Seconds(amount) | Quantity::Bytes(amount)) = self;
        amount
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Quantity::Seconds(time) if time < 1e-3 => write!(formatter, "{:.0} µs", time * 1e6),
            Quantity::Seconds(time) if time < 1.0 => write!(formatter, "{:.1} ms", time * 1e3),
            Quantity::Seconds(time) => write!(formatter, "{time:.2} s"),
            Quantity::Bytes(size) if size < 1e6 => write!(formatter, "{:.0} KB", size / 1e3),
            Quantity::Bytes(size) => write!(formatter, "{:.1} MB", size / 1e6),
        }
    }
}

pub fn row(name: &str, [subject, reference]: [Quantity; 2], budget: f64) -> Row {
    let ratio = subject.amount() / reference.amount();
    let verdict = if (0.0..=budget).contains(&ratio) { "held" } else { "MISSED" };
    [
        name.into(),
        subject.to_string(),
        reference.to_string(),
        format!("{ratio:.2}×"),
        format!("{budget}×"),
        verdict.into(),
    ]
}

pub fn render(rows: &[Row]) -> String {
    let widths: [usize; 6] = std::array::from_fn(|column| {
        rows.iter().map(|row| row[column].chars().count()).fold(HEADINGS[column].len(), usize::max)
    });
    let line = |row: &Row| {
        let cells = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}"));
        format!("| {} |", cells.collect::<Vec<_>>().join(" | "))
    };
    let head = [HEADINGS.map(String::from), widths.map(|width| "-".repeat(width))];
    head.iter().chain(rows).map(line).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::Quantity::{Bytes, Seconds};
    use super::*;

    #[test]
    fn a_budget_is_held_up_to_its_ratio_and_missed_beyond() {
        let rows = [
            row("time", [Seconds(1.5), Seconds(0.125)], 12.0),
            row("size", [Bytes(1.2e6), Bytes(500e3)], 1.0),
        ];
        assert_eq!(
            render(&rows),
            "| What | Measured | Against  | Ratio  | Budget | Verdict |\n\
             | ---- | -------- | -------- | ------ | ------ | ------- |\n\
             | time | 1.50 s   | 125.0 ms | 12.00× | 12×    | held    |\n\
             | size | 1.2 MB   | 500 KB   | 2.40×  | 1×     | MISSED  |"
        );
    }
}
