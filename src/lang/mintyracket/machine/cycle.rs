//! Noticing that a run has come back to a term that it was at before, by Brent's method: remember
//! one redex, and replace it at intervals that double.

use crate::lang::mintyracket::syntax::Term;

/// Larger redexes are taken to differ, so that a step stays cheap.
const PATIENCE: usize = 256;

#[derive(Clone, Default)]
pub struct Lookout {
    /// A redex and its depth. The layers around it have not been touched since.
    landmark: Option<(Term, usize)>,
    steps: u64,
    has_seen_a_cycle: bool,
}

impl Lookout {
    /// The next redex lies under `depth` layers, of which the last step left `untouched` alone.
    pub fn observe(&mut self, redex: &Term, depth: usize, untouched: usize) {
        self.steps += 1;
        self.landmark.take_if(|&mut (_, layers)| untouched < layers);
        if let Some((landmark, layers)) = &self.landmark {
            self.has_seen_a_cycle = *layers == depth
                && landmark.size() == redex.size()
                && landmark.is_equivalent(redex, PATIENCE);
        }
        if self.landmark.is_none() || self.steps.is_power_of_two() {
            self.landmark = Some((redex.clone(), depth));
        }
    }

    pub fn has_seen_a_cycle(&self) -> bool {
        self.has_seen_a_cycle
    }
}
