//! A file as people save it gives the clean file's result, with the same lines and columns.

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;
use std::path::Path;

/// For each extension: a program that runs, and what to replace in it to make an error after an accent.
const PROGRAMS: &[(&str, &str, (&str, &str))] = &[
    ("lam", "-- año\nlet n = 1 in\n /* ñandú */ succ( n )\n", ("( n )", "( true )")),
    ("sigma", "-- año\n[ a = 1 ]\n /* ñandú */ .a\n", (".a", ".a )")),
    ("fj", "// año\nnew\n /* ñandú */ Object ( )\n", ("Object", "Thing")),
    ("mtr", "; año\n(+ 1\n #| ñandú |# 2 )\n", (" 2 ", " true ")),
    ("cl", "-- año\nclass Main {\n main() : Int { (* ñandú *) 1 + 2 }; };\n", (" 2 ", " x ")),
    ("dd", "// año\nrun\n {- ñandú -} show 1 + 2 \nend run\n", (" 2 ", " x ")),
];

fn variants(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let wide =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let marked = format!("\u{feff}{text}");
    vec![
        ("marked", marked.clone().into()),
        ("little-endian", wide(&marked, u16::to_le_bytes)),
        ("big-endian", wide(&marked, u16::to_be_bytes)),
        ("unmarked-little-endian", wide(text, u16::to_le_bytes)),
        ("unmarked-big-endian", wide(text, u16::to_be_bytes)),
        ("windows-1252", text.chars().map(|character| character as u8).collect()),
        ("crlf", text.replace('\n', "\r\n").into()),
        ("cr", text.replace('\n', "\r").into()),
        ("tabs", text.replace(' ', "\t").into()),
        ("unended", text.trim_end().into()),
        ("decomposed", text.replace('ñ', "n\u{303}").replace('ú', "u\u{301}").into()),
        ("no-break", text.replace(' ', "\u{a0}").into()),
    ]
}

fn report(name: &str, bytes: &[u8]) -> Value {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, bytes).expect("it is written");
    let output = cargo_bin_cmd!("pizarron").args(["run", "--format=json"]).arg(&path).output();
    let printed = String::from_utf8(output.expect("it starts").stdout).expect("it writes UTF-8");
    serde_json::from_str(&printed.replace(name, "file")).expect("it writes JSON")
}

#[test]
fn every_language_reads_every_variant_as_the_clean_file() {
    for &(extension, program, (right, wrong)) in PROGRAMS {
        for (text, status) in [(program, "ok"), (&program.replace(right, wrong), "rejected")] {
            let clean = report(&format!("clean.{extension}"), text.as_bytes());
            assert_eq!(clean["status"], status, "{text}");
            for (name, bytes) in variants(text) {
                let name = format!("{name}.{}", extension.to_uppercase());
                assert_eq!(report(&name, &bytes), clean, "{name}");
            }
        }
    }
}
