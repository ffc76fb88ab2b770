//! What a run says: its faults, its warnings, and the names of what it counts.

use crate::board::limits::{CALL_DEPTH, STACK_BYTES};
use crate::board::{Counter, Diagnostic, Locale, Phase, Span, say};
use crate::lang::ddlang::machine::limits::{CELLS, VISITS};
use crate::lang::ddlang::machine::{Concern, Fault, Tally};
use crate::lang::ddlang::prelude::Container;

#[rustfmt::skip]
pub fn fault(fault: &Fault, span: Span, locale: Locale) -> Diagnostic {
    let failure = |code, message| Diagnostic::error(Phase::Runtime, code, span, message);
    let limit = |code, message| Diagnostic::error(Phase::Limit, code, span, message);
    match fault {
        Fault::Undefined { cell } => failure("undefined-value", say!(locale,
            "`{cell}` is read, but it has no value",
            "se lee `{cell}`, pero no tiene ningún valor")).hint(say!(locale,
            "A variable, a cell, a new block and an `out` parameter start undefined, and `destroy` leaves its argument so. Assign it before reading it.",
            "Una variable, una celda, un bloque nuevo y un parámetro `out` empiezan indefinidos, y `destroy` deja así a su argumento. Asignale un valor antes de leerlo.")),
        Fault::UndefinedResult { routine, result } => failure("undefined-result", say!(locale,
            "`{routine}` ends without giving a value to its result `{result}`",
            "`{routine}` termina sin darle un valor a su resultado `{result}`")).hint(say!(locale,
            "Every path must assign `{result}`, also when a loop takes no turn or no guard holds.",
            "Todo camino debe asignar `{result}`, también cuando un ciclo no da ninguna vuelta o no se cumple ninguna guarda.")),
        Fault::OutOfRange { array, index, range: Some((first, last)) } => failure("index-out-of-range", say!(locale,
            "the index {index} is outside `{array}`, whose indices go from {first} to {last}",
            "el índice {index} está fuera de `{array}`, cuyos índices van de {first} a {last}")).hint(say!(locale,
            "Check the bounds of the loop. In a guard, test the index before the cell: `&&` stops at the first `false`.",
            "Revisá los límites del ciclo. En una guarda, comprobá el índice antes que la celda: `&&` se detiene en el primer `false`.")),
        Fault::OutOfRange { array, index, range: None } => failure("index-out-of-range", say!(locale,
            "the index {index} is outside `{array}`, which has no cells",
            "el índice {index} está fuera de `{array}`, que no tiene celdas")).hint(say!(locale,
            "Its range was empty when it was declared.",
            "Su rango estaba vacío cuando se lo declaró.")),
        Fault::Null { pointer, is_freeing } => failure("null-pointer", match is_freeing {
            true => say!(locale,
                "`{pointer}` is null, so there is no block to free",
                "`{pointer}` es null, así que no hay ningún bloque que liberar"),
            false => say!(locale,
                "`{pointer}` is null, so there is no block to look into",
                "`{pointer}` es null, así que no hay ningún bloque al que acceder"),
        }).hint(say!(locale,
            "Test `{pointer} != null` first. An empty structure is the usual case to forget.",
            "Comprobá antes `{pointer} != null`. El caso que suele olvidarse es la estructura vacía.")),
        Fault::Dangling { pointer, is_freeing, story } => {
            let error = match is_freeing {
                true => failure("double-free", say!(locale,
                    "the block that `{pointer}` points to was already freed",
                    "el bloque al que apunta `{pointer}` ya fue liberado")).hint(say!(locale,
                    "Assigning a pointer does not copy its block, and a block is freed only once.",
                    "Asignar un puntero no copia su bloque, y un bloque se libera una sola vez.")),
                false => failure("dangling-pointer", say!(locale,
                    "`{pointer}` points to a block that was freed",
                    "`{pointer}` apunta a un bloque que fue liberado")).hint(say!(locale,
                    "`free` leaves every pointer to the block dangling. Take what you need from it first.",
                    "`free` deja colgante todo puntero al bloque. Sacá antes lo que necesites de él.")),
            };
            let Some((allocated, freed)) = *story else { return error };
            error
                .label(allocated, say!(locale, "it was allocated here", "se reservó acá"))
                .label(freed, say!(locale, "it was freed here", "se liberó acá"))
        }
        Fault::Overlap { one, other } => failure("overlapping-outputs", say!(locale,
            "the outputs `{one}` and `{other}` share a cell",
            "las salidas `{one}` y `{other}` comparten una celda")).hint(say!(locale,
            "Each output is copied back when the call ends, so one would overwrite the other.",
            "Cada salida se copia de vuelta al terminar la llamada, así que una pisaría a la otra.")),
        Fault::TargetFreed { argument } => failure("dangling-pointer", say!(locale,
            "the output `{argument}` is in a block that was freed during the call",
            "la salida `{argument}` está en un bloque que se liberó durante la llamada")).hint(say!(locale,
            "An output is copied back when the call ends, so its cell has to last until then.",
            "Una salida se copia de vuelta al terminar la llamada, así que su celda tiene que durar hasta entonces.")),
        Fault::Overflow { operation } => failure("overflow", say!(locale,
            "the result of `{operation}` is too large",
            "el resultado de `{operation}` es demasiado grande")).hint(say!(locale,
            "An integer has 64 bits, which is about 19 digits, and a real goes up to about 10^308.",
            "Un entero tiene 64 bits, que son unas 19 cifras, y un real llega a cerca de 10^308.")),
        Fault::Negative { value } => failure("negative-nat", say!(locale,
            "{value} is negative, so it cannot be stored as a `nat`",
            "{value} es negativo, así que no se puede guardar como `nat`")).hint(say!(locale,
            "Declare it as `int` if it may go below zero, as `-inf` does, or an index that runs off the start.",
            "Declaralo como `int` si puede bajar de cero, como `-inf` o un índice que se pasa del principio.")),
        Fault::DivisionByZero => failure("division-by-zero", say!(locale,
            "division by zero",
            "división por cero")).hint(say!(locale,
            "Test the divisor first.",
            "Comprobá antes el divisor.")),
        Fault::Indeterminate { operation } => failure("infinity", say!(locale,
            "`{operation}` has no value",
            "`{operation}` no tiene valor")).hint(say!(locale,
            "Infinity absorbs a finite number, but it cannot cancel another infinity or a zero.",
            "El infinito absorbe un número finito, pero no puede cancelarse con otro infinito ni con un cero.")),
        Fault::InfiniteIndex => failure("infinity", say!(locale,
            "this index is infinite",
            "este índice es infinito")).hint(say!(locale,
            "No array has a cell there. Test for `inf` before using the number as an index.",
            "Ningún arreglo tiene una celda ahí. Comprobá si es `inf` antes de usar el número como índice.")),
        Fault::InfiniteBound => failure("infinity", say!(locale,
            "a bound here is infinite",
            "acá un límite es infinito")).hint(say!(locale,
            "The bounds of a `for` and of an array must be finite. A `while` can go on for as long as it needs.",
            "Los límites de un `for` y de un arreglo deben ser finitos. Un `while` puede seguir todo lo que haga falta.")),
        Fault::NegativeExponent { operation } => failure("no-such-power", say!(locale,
            "`{operation}` has a negative exponent",
            "`{operation}` tiene un exponente negativo")).hint(say!(locale,
            "A power of integers is an integer. Write the base as a real to get a fraction.",
            "Una potencia de enteros es un entero. Escribí la base como real para obtener una fracción.")),
        Fault::NotReal { operation } => failure("no-such-power", say!(locale,
            "`{operation}` is not a real number",
            "`{operation}` no es un número real")).hint(say!(locale,
            "A negative base needs a whole exponent.",
            "Una base negativa necesita un exponente entero.")),
        Fault::BoundsDiffer { found, wanted } => failure("array-bounds", say!(locale,
            "this array has the bound {found} where {wanted} is needed",
            "este arreglo tiene el límite {found} donde se necesita {wanted}")).hint(say!(locale,
            "An array is copied only to one with the same indices.",
            "Un arreglo solo se copia a otro con los mismos índices.")),
        Fault::BackwardRange { low, high } => failure("array-bounds", say!(locale,
            "an array from {low} to {high} would have a negative number of cells",
            "un arreglo de {low} a {high} tendría una cantidad negativa de celdas")).hint(say!(locale,
            "Check the values that its bounds are computed from.",
            "Revisá los valores con los que se calculan sus límites.")),
        Fault::EmptyContainer { routine, container, name } => {
            let test = match container {
                Container::List => "is_empty",
                Container::Stack => "is_empty_stack",
                Container::Queue => "is_empty_queue",
                Container::Set => "is_empty_set",
            };
            failure("precondition", say!(locale,
                "`{routine}` needs an element, and `{name}` is empty",
                "`{routine}` necesita un elemento, y `{name}` no tiene ninguno")).hint(say!(locale,
                "Test `{test}({name})` first.",
                "Comprobá antes `{test}({name})`."))
        }
        Fault::NoSuchPosition { position, length } => failure("precondition", say!(locale,
            "a list of length {length} has no position {position}",
            "una lista de longitud {length} no tiene una posición {position}")).hint(say!(locale,
            "The positions of a list count from 0.",
            "Las posiciones de una lista se cuentan desde 0.")),
        Fault::Unimplemented { routine } => failure("unimplemented", say!(locale,
            "`{routine}` is specified, but it has no implementation to run",
            "`{routine}` está especificada, pero no tiene una implementación que ejecutar")).hint(say!(locale,
            "Give it a body under the `implement` of its type.",
            "Dale un cuerpo en el `implement` de su tipo.")),
        Fault::TooManyCells => limit("memory-limit", say!(locale,
            "this passes the limit of {CELLS} cells in one array or container",
            "esto supera el límite de {CELLS} celdas en un arreglo o contenedor")).hint(say!(locale,
            "Try a smaller case. The dimensions of a matrix multiply.",
            "Probá con un caso más chico. Las dimensiones de una matriz se multiplican.")),
        Fault::TooManyVisits => limit("growth-limit", say!(locale,
            "this step would go through more than the limit of {VISITS} cells",
            "este paso recorrería más que el límite de {VISITS} celdas")),
        Fault::TooDeep => {
            let megabytes = STACK_BYTES >> 20;
            limit("recursion-limit", say!(locale,
                "the unfinished calls pass the limit of {CALL_DEPTH} calls or {megabytes} MB",
                "las llamadas sin terminar superan el límite de {CALL_DEPTH} llamadas o {megabytes} MB")).hint(say!(locale,
                "Look for a recursion that never reaches its base case.",
                "Buscá una recursión que nunca llega a su caso base."))
        }
        Fault::Limit(limit) => limit.word(span, locale),
    }
}

#[rustfmt::skip]
pub fn concern(concern: &Concern<Span>, times: u64, span: Span, locale: Locale) -> Diagnostic {
    let warning = |code, message| Diagnostic::warning(Phase::Runtime, code, span, message);
    let repeated = if times == 1 { String::new() } else { say!(locale, " ({times} times)", " ({times} veces)") };
    match concern {
        Concern::Leak { lost } => {
            let (message, remark) = match times {
                1 => (
                    say!(locale, "a block allocated here is lost without being freed", "un bloque reservado acá se pierde sin ser liberado"),
                    say!(locale, "after this step, no variable leads to it", "después de este paso, ninguna variable lleva a él"),
                ),
                _ => (
                    say!(locale, "{times} blocks allocated here are lost without being freed", "{times} bloques reservados acá se pierden sin ser liberados"),
                    say!(locale, "after this step, no variable leads to the first", "después de este paso, ninguna variable lleva al primero"),
                ),
            };
            let leak = warning("leak", message).hint(say!(locale,
                "This is a memory leak. Free a block before the last pointer to it is overwritten or goes out of scope.",
                "Es una fuga de memoria. Liberá un bloque antes de que el último puntero a él se pise o salga de alcance."));
            match *lost {
                Some(lost) => leak.label(lost, remark),
                None => leak,
            }
        }
        Concern::DanglingComparison { pointer } => warning("dangling-comparison", say!(locale,
            "`{pointer}` is compared, but it points to a block that was freed{repeated}",
            "se compara `{pointer}`, pero apunta a un bloque que fue liberado{repeated}")).hint(say!(locale,
            "`free` does not make a pointer null. Assign `null` to it afterwards.",
            "`free` no deja un puntero en null. Asignale `null` después.")),
        Concern::Unfilled { routine, cell } => warning("partly-filled", say!(locale,
            "`{routine}` ends with `{cell}` undefined{repeated}",
            "`{routine}` termina con `{cell}` sin definir{repeated}")).hint(say!(locale,
            "That is harmless as long as nothing reads it before it is assigned.",
            "No es un problema mientras nada lo lea antes de que se le asigne un valor.")),
    }
}

pub fn finished(warnings: usize, locale: Locale) -> String {
    match warnings {
        0 => say!(locale, "The run is over.", "La ejecución terminó."),
        1 => say!(
            locale,
            "The run is over, with a warning.",
            "La ejecución terminó, con una advertencia."
        ),
        _ => say!(
            locale,
            "The run is over, with {warnings} warnings.",
            "La ejecución terminó, con {warnings} advertencias."
        ),
    }
}

/// At zero.
#[rustfmt::skip]
pub fn counter(tally: Tally, locale: Locale) -> Counter {
    let (id, english, spanish) = match tally {
        Tally::Comparisons => ("comparisons",
            ("Comparisons", "Comparisons of the data: an operand reads from an array, a block or a container, or its type is a variable."),
            ("Comparaciones", "Comparaciones de los datos: un operando lee de un arreglo, de un bloque o de un contenedor, o su tipo es una variable.")),
        Tally::Assignments => ("assignments",
            ("Assignments", "Each `:=`, except that of a `for` or of an array literal. The prelude's `swap` makes three."),
            ("Asignaciones", "Cada `:=`, salvo el de un `for` o el de un literal de arreglo. El `swap` del preludio hace tres.")),
        Tally::Swaps => ("swaps",
            ("Swaps", "Calls to a procedure named `swap`."),
            ("Intercambios", "Llamadas a un procedimiento llamado `swap`.")),
        Tally::OtherComparisons => ("other_comparisons",
            ("Other comparisons", "Comparisons of indices, pointers and plain variables. A `for` makes none."),
            ("Otras comparaciones", "Comparaciones de índices, punteros y variables simples. Un `for` no hace ninguna.")),
    };
    let (title, description) = locale.pick(english, spanish);
    Counter { id, title: title.to_owned(), description: description.to_owned(), count: 0, raised: false }
}

/// `sample` is a block that would do, if the program has a routine.
#[rustfmt::skip]
pub fn nothing_to_run(sample: Option<&str>, locale: Locale) -> Diagnostic {
    let sample = sample.unwrap_or("run\n  show 6 * 7\nend run").trim();
    Diagnostic::error(Phase::Type, "no-run-block", Span::default(), say!(locale,
        "there is nothing to run: the program has no `run` block",
        "no hay nada que ejecutar: el programa no tiene un bloque `run`")).hint(say!(locale,
        "Add one at the end, to call a routine and `show` what it gives. For example:\n\n{sample}",
        "Agregá uno al final, que llame a una rutina y muestre con `show` lo que da. Por ejemplo:\n\n{sample}"))
}
