//! A picture of an array or a matrix as cells with their indices.

use super::{Text, Touch};
use serde::Serialize;
use std::ops::Range;

/// The most grids in one picture, and the most rows and columns of one grid.
pub const DRAWN_GRIDS: usize = 8;
pub const DRAWN_ROWS: usize = 16;
pub const DRAWN_COLUMNS: usize = 32;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Grid {
    /// The same at every step, also while a call works on its own copy. No two grids of a step
    /// share one, and a grid never moves ahead of an older one.
    pub id: String,
    /// What the innermost call that holds it calls it, such as `a` or `s.items`.
    pub title: Text,
    /// The name of that call. Empty for an array in the heap.
    pub owner: String,
    pub columns: Axis,
    /// Absent if it has one dimension, and then `cells` has one row.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rows: Option<Axis>,
    /// By rows, and as many as the axes have indices.
    pub cells: Vec<Vec<GridCell>>,
}

/// The indices along one side of a grid: all of them, or a window around the action.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Axis {
    pub indices: Vec<GridIndex>,
    /// How many indices lie before the window, and how many after it.
    pub before: usize,
    pub after: usize,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct GridIndex {
    pub label: String,
    /// The variables that index the array and now have this value, such as `i` and `j`.
    pub markers: Vec<String>,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct GridCell {
    /// Absent while the cell is undefined.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// For a number, the height of its bar, from 0 to 1. The scale is that of the whole array and
    /// of any other as long, and infinity is at the top.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub magnitude: Option<f64>,
    /// What the last step did to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub touch: Option<Touch>,
    /// The last step read it as an operand of a comparison.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub compared: bool,
    /// What the last step overwrote, if that was defined.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub before: Option<String>,
}

/// At most `most` of `length` positions, with `focus` among them. It moves by halves, so that it
/// stands still for most steps and the focus is away from its edges.
pub fn window(length: usize, focus: usize, most: usize) -> Range<usize> {
    let half = (most / 2).max(1);
    let start = (focus.saturating_sub(half / 2) / half * half).min(length.saturating_sub(most));
    start..length.min(start + most)
}

#[cfg(test)]
mod tests {
    use super::window;

    #[test]
    fn a_window_holds_its_focus_and_seldom_moves() {
        assert_eq!(window(7, 6, 32), 0..7);
        let mut windows: Vec<_> = (0..100).map(|focus| window(100, focus, 32)).collect();
        assert!(
            windows.iter().zip(0..).all(|(own, focus)| own.contains(&focus) && own.len() == 32)
        );
        windows.dedup();
        assert_eq!(windows, [0..32, 16..48, 32..64, 48..80, 64..96, 68..100]);
    }
}
