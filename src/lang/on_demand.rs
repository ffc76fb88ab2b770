//! A language that the page's first, lean module only lists. The page fetches the whole module
//! before it opens a program in one.

use super::{Answer, IS_LEAN, Language, Program};
use crate::board::practice::Generated;
use crate::board::{LanguageInfo, Locale, Options, Source};
use crate::report::Command;

pub struct OnDemand<L>(pub L);

impl<L: Language> OnDemand<L> {
    fn present(&self) -> Option<&L> {
        (!IS_LEAN).then_some(&self.0)
    }
}

impl<L: Language> Language for OnDemand<L> {
    fn describe(&self, locale: Locale) -> LanguageInfo {
        self.0.describe(locale)
    }

    fn load(&self, source: &Source, options: &Options) -> Box<dyn Program> {
        self.present().expect("the lean module opens only the first language").load(source, options)
    }

    fn answer(&self, command: Command, source: &Source, options: &Options) -> Option<Answer> {
        self.present()?.answer(command, source, options)
    }

    fn generate(
        &self,
        mode: &str,
        topic: &str,
        difficulty: usize,
        seed: u32,
        options: &Options,
    ) -> Option<Generated> {
        self.present()?.generate(mode, topic, difficulty, seed, options)
    }
}
