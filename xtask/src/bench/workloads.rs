//! The programs that are measured, each with the result that it must give.

use anyhow::{Result, ensure};
use serde::Deserialize;

pub struct Workload {
    /// Its extension chooses the language.
    pub file_name: String,
    pub source: String,
    /// The command, and any flags.
    pub command: &'static [&'static str],
    /// The value of a run or, if it has none, what it prints; or the type that a check finds.
    pub expected: String,
}

/// The part of the engine's report that tells whether the work was done.
#[derive(Deserialize)]
pub struct Report {
    status: String,
    #[serde(rename = "type")]
    ty: Option<String>,
    value: Option<String>,
    output: Option<String>,
}

impl Workload {
    pub fn verify(&self, report: &Report) -> Result<()> {
        let Workload { file_name, expected, .. } = self;
        ensure!(report.status == "ok", "{file_name} ended with status `{}`", report.status);
        let result = report.value.as_deref().or(report.output.as_deref().map(str::trim_end));
        let found = if self.command[0] == "run" { result } else { report.ty.as_deref() };
        let found = found.unwrap_or("nothing");
        ensure!(found == expected, "{file_name} gave {found} instead of {expected}");
        Ok(())
    }
}

/// The least that a process can do, to tell starting from working.
pub fn idle() -> Workload {
    applied("idle", "succ", 0, 1)
}

pub fn ackermann(column: u64) -> Workload {
    applied("ackermann", include_str!("../../workloads/ackermann.lam"), column, (8 << column) - 3)
}

pub fn counter(times: u64) -> Workload {
    applied("counter", include_str!("../../workloads/counter.lam"), times, times)
}

pub fn descent(depth: u64) -> Workload {
    applied("descent", include_str!("../../workloads/descent.lam"), depth, depth)
}

pub fn declared(depth: u64) -> Workload {
    applied("declared", include_str!("../../workloads/declared.lam"), depth, depth)
}

/// The same run, in a program that also declares an extension.
pub fn beside_extension(workload: Workload) -> Workload {
    let declared = include_str!("../../workloads/declared.lam");
    let extension = declared.split_inclusive("\nend\n").next().unwrap_or_default();
    let (file_name, source) =
        (format!("extended-{}", workload.file_name), extension.to_owned() + &workload.source);
    Workload { file_name, source, ..workload }
}

pub fn factorial(number: u64) -> Workload {
    let function = include_str!("../../workloads/factorial.lam");
    applied("factorial", function, number, (1..=number).product())
}

/// A method that calls itself inside a context as deep as the numeral.
pub fn method_descent(depth: u32) -> Workload {
    Workload {
        file_name: format!("descent-{depth}.fj"),
        source: format!("{}{depth}.copy()\n", include_str!("../../workloads/descent.fj")),
        command: &["run"],
        expected: depth.to_string(),
    }
}

/// Objects that count to a power of ten, one selection at a time.
pub fn tally(exponent: u32) -> Workload {
    Workload {
        file_name: format!("tally-{exponent}.sigma"),
        source: format!(
            "{}.ten{exponent}\n",
            include_str!("../../workloads/tally.sigma").trim_end()
        ),
        command: &["run"],
        expected: 10_u64.pow(exponent).to_string(),
    }
}

/// Builds a list and adds it up, each under a context as deep as the list is long.
pub fn list_sum(length: u64) -> Workload {
    let function = include_str!("../../workloads/list-sum.mtr");
    Workload {
        file_name: format!("list-sum-{length}.mtr"),
        source: format!("({} {length})\n", function.trim_end()),
        command: &["run"],
        expected: (length * (length + 1) / 2).to_string(),
    }
}

pub fn fibonacci(index: u64) -> Workload {
    let (value, _) = (0..index).fold((0, 1), |(this, next), _| (next, this + next));
    in_cool("fibonacci", include_str!("../../workloads/fibonacci.cl"), index, value)
}

pub fn garbage(turns: u64) -> Workload {
    in_cool("garbage", include_str!("../../workloads/garbage.cl"), turns, turns)
}

/// A tree of classes of about 200 bytes. Running it is checking it, with no derivation to print.
pub fn classes(count: u64) -> Workload {
    let class = |own: u64| {
        let parent = own / 2;
        format!(
            "class K{own} inherits K{parent} {{ x{own} : Int <- {own};
  pick(n : Int) : K0 {{ let m : Int <- n * x{own} + 1 in
    if m < 10 then new K{parent} else case self of k : K0 => k.pick(m - 1); esac fi }}; }};\n"
        )
    };
    let first = "class Main { main() : Int { SIZE }; }; class K0 { pick(n : Int) : K0 { self }; };";
    let source = first.to_owned() + &(1..=count).map(class).collect::<String>();
    in_cool("classes", &source, count, count)
}

fn in_cool(name: &str, program: &str, size: u64, value: u64) -> Workload {
    Workload {
        file_name: format!("{name}-{size}.cl"),
        source: program.replace("SIZE", &size.to_string()),
        command: &["run"],
        expected: value.to_string(),
    }
}

/// The worst case: an array in descending order.
pub fn insertion_sort(length: u64) -> Workload {
    let program = include_str!("../../workloads/insertion-sort.dd");
    in_ddlang("insertion-sort", program, length, length - 1)
}

/// The same, with a call for each exchange.
pub fn swapping_sort(length: u64) -> Workload {
    let program = include_str!("../../workloads/swapping-sort.dd");
    in_ddlang("swapping-sort", program, length, length - 1)
}

/// Leaks at every turn, and keeps one more block every `spacing` turns.
pub fn leaks(turns: u64, spacing: u64) -> Workload {
    let program = include_str!("../../workloads/leaks.dd").replace("SPACING", &spacing.to_string());
    in_ddlang(&format!("leaks-{spacing}"), &program, turns, turns)
}

fn in_ddlang(name: &str, program: &str, size: u64, shown: u64) -> Workload {
    Workload { file_name: format!("{name}-{size}.dd"), ..in_cool(name, program, size, shown) }
}

/// A wide, shallow program: a balanced sum of terms of about 80 bytes.
pub fn balanced_sum(terms: usize) -> Workload {
    checked(&format!("sum-{terms}"), sum(terms))
}

/// A long chain: a sequence of assignments of about 800 bytes.
pub fn sequence(links: usize) -> Workload {
    let assignments = format!("cell := {};\n", sum(10)).repeat(links);
    checked(&format!("sequence-{links}"), format!("let cell = ref 0 in\n{assignments}!cell"))
}

/// The balanced sum without its annotations.
pub fn unannotated(terms: usize, command: &'static [&'static str]) -> Workload {
    Workload { command, ..checked(&format!("unannotated-{terms}"), sum(terms).replace(":Nat", "")) }
}

fn sum(terms: usize) -> String {
    if terms == 1 {
        return "(let cell = ref 1 in (λx:Nat. if isZero(x) then succ(x) else pred(x)) !cell)"
            .into();
    }
    format!("({} +\n{})", sum(terms / 2), sum(terms - terms / 2))
}

/// Each file in `workloads/` ends in a function, so that one file serves for every size.
fn applied(name: &str, function: &str, size: u64, value: u64) -> Workload {
    Workload {
        file_name: format!("{name}-{size}.lam"),
        source: format!("{} {size}\n", function.trim_end()),
        command: &["run"],
        expected: value.to_string(),
    }
}

fn checked(name: &str, source: String) -> Workload {
    Workload {
        file_name: format!("{name}.lam"),
        source,
        command: &["check"],
        expected: "Nat".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_right_result_counts() {
        let verify = |json| {
            let report = serde_json::from_str(json).unwrap();
            ackermann(8).verify(&report).map_err(|error| error.to_string())
        };
        assert_eq!(verify(r#"{"status": "ok", "value": "2045"}"#), Ok(()));
        assert_eq!(
            verify(r#"{"status": "ok", "value": "7"}"#).unwrap_err(),
            "ackermann-8.lam gave 7 instead of 2045"
        );
        assert_eq!(
            verify(r#"{"status": "limit"}"#).unwrap_err(),
            "ackermann-8.lam ended with status `limit`"
        );
    }

    #[test]
    fn ten_times_the_size_is_ten_times_the_source() {
        for generate in [balanced_sum, sequence] {
            let ratio = generate(900).source.len() as f64 / generate(90).source.len() as f64;
            assert!((9.9..10.1).contains(&ratio), "{ratio}");
        }
    }
}
