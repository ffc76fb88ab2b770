//! Every bound on what a program may cost, and the refusal that names it.

use super::{Diagnostic, Locale, Phase, Span, say};

pub const SOURCE_BYTES: usize = 1 << 20;
/// Brackets and keywords open at once. A parser recurses on these, and a browser's worker has a
/// small stack that no setting enlarges.
#[cfg(target_family = "wasm")]
pub const NESTING: usize = 650;
#[cfg(not(target_family = "wasm"))]
pub const NESTING: usize = 1_100;
/// Operators waiting for their right side, as in `a; b; …` or `λx. λy. …`.
pub const CHAIN: usize = 2_100;
/// Every node knows its free variables, which costs their number squared.
pub const NAMES: usize = 30_000;
/// Nodes of a program once its definitions are expanded.
pub const EXPANDED_NODES: usize = 1_000_000;
pub const TYPE_NODES: usize = 50_000;
/// Functions on types recurse, so their depth is bounded too.
pub const TYPE_DEPTH: usize = 1_200;
/// Nodes of one printed term.
pub const PRINTED_NODES: usize = 1_000_000;
pub const MEMORY_BYTES: usize = 256 << 20;
/// Unfinished calls, and the memory of their frames.
pub const CALL_DEPTH: usize = 1_000_000;
pub const STACK_BYTES: usize = 100 << 20;
pub const OUTPUT_BYTES: usize = 16 << 20;
/// Errors that are worded in one run, in a language that carries on after each.
pub const LISTED_ERRORS: usize = 100;
/// The default for `--max-steps` when only the result is wanted.
pub const RUN_STEPS: u64 = 25_000_000;
/// With that default, a run also ends at this much [`term_toil`](super::term_toil).
pub const RUN_TOIL: u64 = 60_000_000;
/// The text of all the steps that are listed.
pub const TRACE_BYTES: usize = 8 << 20;
/// What a document holds of a trace: some hundreds of pages.
pub const PAPER_BYTES: usize = 1 << 20;
/// The default for `--max-steps` when every step is printed.
pub const TRACE_STEPS: u64 = 10_000;
/// The steps that a student's own reduction may claim.
pub const CLAIMS: usize = 12_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Source,
    Nesting,
    Chain,
    Claims,
    Names,
    Expansion,
    TypeSize,
    Number,
    Memory,
    Output,
    Trace,
    /// What a running program prints.
    Printing,
    /// The work of one step.
    Step,
    Steps(u64),
    /// Looking for a term that a run is claimed to reach.
    Search(u64),
}

impl Limit {
    pub fn word(self, span: Span, locale: Locale) -> Diagnostic {
        let (code, message) = self.message(locale);
        Diagnostic::error(Phase::Limit, code, span, message).hint(self.hint(locale))
    }

    fn message(self, locale: Locale) -> (&'static str, String) {
        let [memory, output, trace] =
            [MEMORY_BYTES, OUTPUT_BYTES, TRACE_BYTES].map(|bytes| bytes >> 20);
        let largest = u64::MAX;
        match self {
            Limit::Source => (
                "source-limit",
                say!(
                    locale,
                    "the program is longer than the limit of 1 MB",
                    "el programa supera el límite de 1 MB"
                ),
            ),
            Limit::Nesting => (
                "nesting-limit",
                say!(
                    locale,
                    "this is nested deeper than the limit of {NESTING} levels",
                    "esto supera el límite de {NESTING} niveles de anidamiento"
                ),
            ),
            Limit::Chain => (
                "chain-limit",
                say!(
                    locale,
                    "this chain is longer than the limit of {CHAIN} links",
                    "esta cadena supera el límite de {CHAIN} eslabones"
                ),
            ),
            Limit::Claims => (
                "chain-limit",
                say!(
                    locale,
                    "this reduction is longer than the limit of {CLAIMS} lines",
                    "esta reducción supera el límite de {CLAIMS} líneas"
                ),
            ),
            Limit::Names => (
                "name-limit",
                say!(
                    locale,
                    "the program passes the limit of {NAMES} different names",
                    "el programa supera el límite de {NAMES} nombres distintos"
                ),
            ),
            Limit::Expansion => (
                "expansion-limit",
                say!(
                    locale,
                    "with its definitions expanded, the program passes the limit of {EXPANDED_NODES} nodes",
                    "con sus definiciones expandidas, el programa supera el límite de {EXPANDED_NODES} nodos"
                ),
            ),
            Limit::TypeSize => (
                "type-limit",
                say!(
                    locale,
                    "a type here passes the limit of {TYPE_NODES} nodes or {TYPE_DEPTH} levels",
                    "aquí un tipo supera el límite de {TYPE_NODES} nodos o {TYPE_DEPTH} niveles"
                ),
            ),
            Limit::Number => (
                "number-limit",
                say!(
                    locale,
                    "this number has too many digits: the limit is {largest} for a natural, and 38 digits for a decimal",
                    "este número tiene demasiadas cifras: el límite es {largest} para un natural, y 38 cifras para un decimal"
                ),
            ),
            Limit::Memory => (
                "memory-limit",
                say!(
                    locale,
                    "the run reached the memory limit of {memory} MB",
                    "la ejecución alcanzó el límite de memoria de {memory} MB"
                ),
            ),
            Limit::Output => (
                "output-limit",
                say!(
                    locale,
                    "the result passes the output limit of {output} MB, or {PRINTED_NODES} nodes a term",
                    "el resultado supera el límite de salida de {output} MB, o {PRINTED_NODES} nodos por término"
                ),
            ),
            Limit::Trace => (
                "output-limit",
                say!(
                    locale,
                    "the steps so far fill the limit of {trace} MB for a trace",
                    "los pasos hasta aquí llenan el límite de {trace} MB de una traza"
                ),
            ),
            Limit::Printing => (
                "output-limit",
                say!(
                    locale,
                    "the program prints more than the limit of {output} MB",
                    "el programa imprime más que el límite de {output} MB"
                ),
            ),
            Limit::Search(steps) => (
                "search-limit",
                say!(
                    locale,
                    "this term was not reached within the limit of {steps} steps",
                    "no se llegó a este término dentro del límite de {steps} pasos"
                ),
            ),
            Limit::Step => (
                "growth-limit",
                say!(
                    locale,
                    "this step would pass the limit of {EXPANDED_NODES} nodes, or that on a type",
                    "este paso superaría el límite de {EXPANDED_NODES} nodos, o el de un tipo"
                ),
            ),
            Limit::Steps(steps) => (
                "step-limit",
                say!(
                    locale,
                    "the run reached the limit of {steps} steps",
                    "la ejecución alcanzó el límite de {steps} pasos"
                ),
            ),
        }
    }

    fn hint(self, locale: Locale) -> Option<String> {
        let hint = match self {
            Limit::Source
            | Limit::Claims
            | Limit::Names
            | Limit::Output
            | Limit::TypeSize
            | Limit::Search(_) => {
                return None;
            }
            Limit::Nesting | Limit::Chain => {
                locale.pick("Split it into named parts.", "Dividilo en partes con nombre.")
            }
            Limit::Expansion => locale.pick(
                "A definition is copied at each use, so one that uses another twice doubles it.",
                "Una definición se copia en cada uso: si usa dos veces a otra, la duplica.",
            ),
            Limit::Number => locale.pick(
                "Numbers are exact: they are never rounded and never wrap around.",
                "Los números son exactos: nunca se redondean ni desbordan.",
            ),
            Limit::Memory | Limit::Step => locale.pick(
                "It keeps growing. Look for a recursion that never reaches its base case.",
                "No deja de crecer. Buscá una recursión que nunca llega a su caso base.",
            ),
            Limit::Trace => locale.pick(
                "`run` gives the result without listing the steps.",
                "`run` da el resultado sin listar los pasos.",
            ),
            Limit::Printing => {
                locale.pick("Look for a loop that never ends.", "Buscá un ciclo que nunca termina.")
            }
            Limit::Steps(_) => locale.pick(
                "It may never end. `--max-steps` raises the limit, and `--max-steps 0` removes it.",
                "Quizá no termine. `--max-steps` sube el límite, y `--max-steps 0` lo quita.",
            ),
        };
        Some(hint.to_owned())
    }
}
