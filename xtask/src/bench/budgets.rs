//! The budgets: what each one compares, and the largest ratio that it allows.

use super::browser::{self, Action, Direction};
use super::table::Quantity::{self, Bytes, Seconds};
use super::workloads::{self as load, Workload};
use super::{extremes, native, python};
use anyhow::Result;
use xshell::Shell;

pub struct Budget {
    pub name: &'static str,
    pub ratio: f64,
    pub measure: fn(&Shell) -> Measured,
}

/// The subject, then what it is held against.
type Measured = Result<[Quantity; 2]>;

const FRAME: Quantity = Seconds(1.0 / 60.0);
const PATIENCE: Quantity = Seconds(5.0);

pub const BUDGETS: &[Budget] = &[
    budget("native against CPython: Ackermann(3,8)", 15.0, |shell| {
        let workload = load::ackermann(8);
        let python = python::time(shell, "ackermann.py", "8", &workload.expected)?;
        Ok([native::process_time(shell, &workload)?, python])
    }),
    budget("native against CPython: Cool, Fibonacci(30)", 2.0, |shell| {
        let workload = load::fibonacci(30);
        let python = python::time(shell, "fibonacci.py", "30", &workload.expected)?;
        Ok([native::process_time(shell, &workload)?, python])
    }),
    budget("ten times the steps: Cool, garbage", 12.0, |shell| {
        growth(shell, load::garbage(2_000_000), load::garbage(200_000))
    }),
    budget("ten times the source: Cool", 12.0, |shell| {
        growth(shell, load::classes(4_000), load::classes(400))
    }),
    budget("peak memory at ten times the steps: Cool, garbage", 1.1, |shell| {
        let peak = |turns| native::peak_memory(shell, &load::garbage(turns));
        Ok([peak(2_000_000)?, peak(200_000)?])
    }),
    budget("native against CPython: ΔΔLang, insertion sort of 2,000", 3.0, |shell| {
        let workload = load::insertion_sort(2_000);
        let python = python::time(shell, "insertion_sort.py", "2000", &workload.expected)?;
        Ok([native::process_time(shell, &workload)?, python])
    }),
    budget("native against CPython: ΔΔLang, the same with calls", 3.0, |shell| {
        let workload = load::swapping_sort(2_000);
        let python = python::time(shell, "swapping_sort.py", "2000", &workload.expected)?;
        Ok([native::process_time(shell, &workload)?, python])
    }),
    budget("ten times the steps: ΔΔLang, insertion sort", 12.0, |shell| {
        growth(shell, load::insertion_sort(3_162), load::insertion_sort(1_000))
    }),
    budget("ten times the steps: ΔΔLang, leaks beside a growing list", 12.0, |shell| {
        growth(shell, load::leaks(1_000_000, 100), load::leaks(100_000, 100))
    }),
    budget("peak memory at ten times the steps: ΔΔLang, leaks", 1.1, |shell| {
        let peak = |turns| native::peak_memory(shell, &load::leaks(turns, turns));
        Ok([peak(1_000_000)?, peak(100_000)?])
    }),
    budget("ten times the steps: counter", 12.0, |shell| {
        growth(shell, load::counter(2_000_000), load::counter(200_000))
    }),
    budget("ten times the steps: deep context", 12.0, |shell| {
        growth(shell, load::descent(100_000), load::descent(10_000))
    }),
    budget("ten times the steps: declared rules, deep context", 12.0, |shell| {
        growth(shell, load::declared(200_000), load::declared(20_000))
    }),
    budget("beside an extension against alone: Ackermann(3,7)", 1.1, |shell| {
        growth(shell, load::beside_extension(load::ackermann(7)), load::ackermann(7))
    }),
    budget("ten times the steps: ς-calculus", 12.0, |shell| {
        growth(shell, load::tally(6), load::tally(5))
    }),
    budget("ten times the steps: Featherweight Java", 12.0, |shell| {
        growth(shell, load::method_descent(100_000), load::method_descent(10_000))
    }),
    budget("ten times the steps: MinTyRacket", 12.0, |shell| {
        growth(shell, load::list_sum(100_000), load::list_sum(10_000))
    }),
    budget("ten times the source: balanced sum", 12.0, |shell| {
        growth(shell, load::balanced_sum(5_000), load::balanced_sum(500))
    }),
    budget("ten times the source: sequence", 12.0, |shell| {
        growth(shell, load::sequence(500), load::sequence(50))
    }),
    budget("ten times the source: annotations inferred", 12.0, |shell| {
        growth(shell, load::unannotated(5_000, &["check"]), load::unannotated(500, &["check"]))
    }),
    budget("ten times the source: algorithm W", 12.0, |shell| {
        let command = &["infer", "--algorithm=w"];
        growth(shell, load::unannotated(5_000, command), load::unannotated(500, command))
    }),
    budget("ten times the source: algorithm I", 12.0, |shell| {
        let command = &["infer", "--algorithm=i"];
        growth(shell, load::unannotated(5_000, command), load::unannotated(500, command))
    }),
    budget("peak memory at ten times the steps: counter", 1.1, |shell| {
        let peak = |times| native::peak_memory(shell, &load::counter(times));
        Ok([peak(2_000_000)?, peak(200_000)?])
    }),
    budget("WebAssembly against native: Ackermann(3,8)", 2.5, |shell| {
        against_native(shell, load::ackermann(8))
    }),
    budget("WebAssembly against native: counter", 2.5, |shell| {
        against_native(shell, load::counter(1_000_000))
    }),
    budget("WebAssembly against native: factorial", 2.5, |shell| {
        against_native(shell, load::factorial(9))
    }),
    budget("WebAssembly against native: Cool, Fibonacci(30)", 2.5, |shell| {
        against_native(shell, load::fibonacci(30))
    }),
    budget("peak memory in Chromium at ten times the steps: counter", 1.1, |shell| {
        let peak = |times| browser::peak_memory(shell, &load::counter(times));
        Ok([peak(2_000_000)?, peak(200_000)?])
    }),
    budget("peak memory in Chromium at ten times the steps: Cool, garbage", 1.1, |shell| {
        let peak = |turns| browser::peak_memory(shell, &load::garbage(turns));
        Ok([peak(2_000_000)?, peak(200_000)?])
    }),
    budget("WebAssembly against native: ΔΔLang, insertion sort", 2.5, |shell| {
        against_native(shell, load::insertion_sort(2_000))
    }),
    budget("Step at step 1,000,000 against step 10", 3.0, |shell| {
        late_against_early(shell, Direction::Step)
    }),
    budget("Back at step 1,000,000 against step 10", 3.0, |shell| {
        late_against_early(shell, Direction::Back)
    }),
    budget("key press to updated type, against a frame", 1.0, |shell| {
        Ok([browser::response_time(shell, Action::Key)?, FRAME])
    }),
    budget("Step to updated view, against a frame", 1.0, |shell| {
        Ok([browser::response_time(shell, Action::Step)?, FRAME])
    }),
    budget("first load, gzipped", 1.0, |shell| Ok([browser::first_load(shell)?, Bytes(500e3)])),
    budget("extremes, native: lambda", 1.0, |shell| natively(shell, "lambda", "lam")),
    budget("extremes, native: sigma", 1.0, |shell| natively(shell, "sigma", "sigma")),
    budget("extremes, native: fj", 1.0, |shell| natively(shell, "fj", "fj")),
    budget("extremes, native: mintyracket", 1.0, |shell| natively(shell, "mintyracket", "mtr")),
    budget("extremes, native: cool", 1.0, |shell| natively(shell, "cool", "cl")),
    budget("extremes, native: ddlang", 1.0, |shell| natively(shell, "ddlang", "dd")),
    budget("extremes, on the page: lambda", 1.0, |shell| on_the_page(shell, "lambda", "lam")),
    budget("extremes, on the page: sigma", 1.0, |shell| on_the_page(shell, "sigma", "sigma")),
    budget("extremes, on the page: fj", 1.0, |shell| on_the_page(shell, "fj", "fj")),
    budget("extremes, on the page: mintyracket", 1.0, |shell| {
        on_the_page(shell, "mintyracket", "mtr")
    }),
    budget("extremes, on the page: cool", 1.0, |shell| on_the_page(shell, "cool", "cl")),
    budget("extremes, on the page: ddlang", 1.0, |shell| on_the_page(shell, "ddlang", "dd")),
];

const fn budget(name: &'static str, ratio: f64, measure: fn(&Shell) -> Measured) -> Budget {
    Budget { name, ratio, measure }
}

fn growth(shell: &Shell, large: Workload, small: Workload) -> Measured {
    Ok([native::working_time(shell, &large)?, native::working_time(shell, &small)?])
}

fn against_native(shell: &Shell, workload: Workload) -> Measured {
    Ok([browser::working_time(shell, &workload)?, native::working_time(shell, &workload)?])
}

fn late_against_early(shell: &Shell, direction: Direction) -> Measured {
    browser::press_times(shell, &load::counter(1_000_000), "evaluation", direction, [1_000_000, 10])
}

fn natively(shell: &Shell, language: &str, extension: &str) -> Measured {
    Ok([native::slowest_time(shell, &extremes::write(shell, language, extension)?)?, PATIENCE])
}

fn on_the_page(shell: &Shell, language: &str, extension: &str) -> Measured {
    Ok([browser::slowest_time(shell, &extremes::write(shell, language, extension)?)?, PATIENCE])
}
