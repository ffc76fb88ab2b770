use super::*;
use crate::board::{Fate, Grid, GridCell, Touch};
use crate::session::Destination;

/// A compared cell is in angles, one that is only read in parentheses, and one that is written has `!`.
fn cells(grid: &Grid) -> String {
    let cell = |cell: &GridCell| {
        let text = cell.text.as_deref().unwrap_or("?");
        match cell.touch {
            _ if cell.compared => format!("<{text}>"),
            Some(Touch::Read) => format!("({text})"),
            Some(_) => format!("{text}!"),
            None => text.to_owned(),
        }
    };
    let rows = grid.cells.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join(" "));
    rows.collect::<Vec<_>>().join(" / ")
}

fn markers(grid: &Grid) -> String {
    let indices = grid.rows.iter().chain([&grid.columns]).flat_map(|axis| &axis.indices);
    let markers =
        indices.flat_map(|index| index.markers.iter().map(|own| format!("{own}@{}", index.label)));
    markers.collect::<Vec<_>>().join(" ")
}

fn calls(snapshot: &Snapshot) -> Vec<String> {
    let call = |call: &crate::board::CallFrame| {
        let rows: Vec<_> =
            call.panel.rows.iter().map(|row| format!("{} = {}", row.key, row.value)).collect();
        format!("{}: {}", call.panel.title, rows.join(", "))
    };
    snapshot.calls.iter().map(call).collect()
}

fn first(source: &str, term: &str) -> Snapshot {
    snapshots(source).into_iter().find(|own| own.line.term.to_string() == term).unwrap()
}

fn pursue(session: &mut Session, destination: Destination) -> Snapshot {
    while !session.pursue(RUN, destination, || false).unwrap().arrived {}
    session.snapshot(RUN, Room::VERDICT).unwrap()
}

#[test]
fn the_array_of_a_sort_stays_in_its_place_and_its_bars_keep_their_heights() {
    for sort in ["selection-sort", "insertion-sort", "merge-sort", "quick-sort"] {
        let steps = snapshots(example(sort));
        for step in &steps[2..] {
            let grid = &step.grids[0];
            assert_eq!((&grid.id, grid.cells[0].len()), (&steps[1].grids[0].id, 8), "{sort}");
            for cell in &grid.cells[0] {
                let number: f64 = cell.text.as_ref().unwrap().parse().unwrap();
                assert_eq!(cell.magnitude, Some(number / 66.0), "{sort} at {}", step.line.step);
            }
        }
    }
}

#[test]
fn a_grid_marks_what_is_compared_read_and_written_and_the_indices() {
    let step = first(example("selection-sort"), "if a[j] < a[least]");
    assert_eq!(
        (cells(&step.grids[0]).as_str(), markers(&step.grids[0]).as_str()),
        ("<31> <12> 58 7 44 23 66 18", "least@1 i@1 j@2")
    );
    assert_eq!(
        step.counters.iter().filter(|own| own.raised).map(|own| own.id).collect::<Vec<_>>(),
        ["comparisons"]
    );
    let step = first(example("selection-sort"), "swap(a, i, least)");
    assert_eq!(cells(&step.grids[0]), "7! 12 58 31! 44 23 66 18");
    assert_eq!(step.grids[0].cells[0][0].before.as_deref(), Some("31"));
    let step = first(example("insertion-sort"), "a[left] := a[right]");
    assert_eq!(
        (cells(&step.grids[0]).as_str(), step.grids[0].owner.as_str()),
        ("12! (12) 58 7 44 23 66 18", "swap")
    );
    assert_eq!(
        markers(&first(example("binary-search"), "if a[middle] < x").grids[0]),
        "low@1 middle@6 high@12"
    );
}

#[test]
fn a_matrix_has_two_axes() {
    let source = program(
        "var m : array[0..1, 'a'..'b'] of int; m[0, 'a'] := 1; for i := 1 to 1 do m[i, 'b'] := m[i - 1, 'a'] od",
    );
    let step = &snapshots(&source)[4];
    assert_eq!(
        (cells(&step.grids[0]).as_str(), markers(&step.grids[0]).as_str()),
        ("(1) ? / ? 1!", "i@1")
    );
    assert_eq!(step.grids[0].columns.indices[1].label, "'b'");
}

#[test]
fn a_long_array_is_drawn_around_the_action() {
    let steps = snapshots(&program("var a : array[1..1000000] of int; a[500000] := 1; skip"));
    for step in &steps[2..] {
        let columns = &step.grids[0].columns;
        assert_eq!(columns.before + columns.indices.len() + columns.after, 1_000_000);
        assert!(
            columns.indices.len() == 32 && columns.indices.iter().any(|own| own.label == "500000")
        );
    }
}

#[test]
fn a_copy_inside_a_tuple_is_a_grid_of_its_own() {
    let source = program(
        "type t = tuple items : array[2] of int end tuple | var s, u : t; u := s; u.items[0] := 1",
    );
    let step = &snapshots(&source)[3];
    let grids: Vec<_> =
        step.grids.iter().map(|grid| format!("{}: {}", grid.title, cells(grid))).collect();
    assert_eq!(grids, ["s.items: ? ?", "u.items: 1! ?"]);
    assert_ne!(step.grids[0].id, step.grids[1].id);
}

#[test]
fn each_call_is_drawn_with_the_variables_in_scope() {
    let step = first(example("insertion-sort"), "held := a[left]");
    assert_eq!(
        calls(&step),
        [
            "run: a = ↓ insertion_sort",
            "insertion_sort: n = 8, a = ↓ swap, j = 2, i = 2",
            "swap: n = 8, a = [31, 12, 58, 7, 44, 23, 66, 18], left = 1, right = 2, held = 31",
        ]
    );
    let step = at(
        &mut open(&program("proc f(in n : int) f(n + 1) end proc | var x : int; x := 7; f(1)")),
        5_002,
    );
    assert_eq!(
        (calls(&step)[..2].join("; ").as_str(), step.calls[0].omitted),
        ("run: x = 7; f: n = 4994", 4_993)
    );
}

#[test]
fn the_heap_shows_what_is_leaked_from_the_step_that_loses_it() {
    let fates = |step: &Snapshot| {
        step.heap.iter().flat_map(|heap| &heap.objects).map(|own| own.fate).collect::<Vec<_>>()
    };
    let steps = snapshots(example("leak"));
    let lost = steps.iter().position(|step| !step.warnings.is_empty()).unwrap();
    assert_eq!(steps[lost].line.term.to_string(), "train->behind := train->behind->behind");
    assert_eq!(
        (fates(&steps[lost - 1]), fates(&steps[lost])),
        (vec![None; 3], vec![None, Some(Fate::Leaked), None])
    );
    let warnings: Vec<_> = steps[lost..lost + 2]
        .iter()
        .map(|own| (own.warnings[0].fresh, own.warnings[0].diagnostic.line))
        .collect();
    assert_eq!(warnings, [(true, 10), (false, 10)]);

    let step = first(example("dangling"), "free(mine)");
    assert_eq!((fates(&step), step.heap.unwrap().roots.len()), (vec![Some(Fate::Freed)], 2));
}

#[test]
fn a_call_can_be_stepped_over_and_out_of_and_a_line_run_to() {
    let mut session = open(example("insertion-sort"));
    let mut go = |destination| {
        let step = pursue(&mut session, destination);
        format!("{} {}", step.depth.unwrap(), step.line.term)
    };
    assert_eq!(go(Destination::Line(18)), "2 a[left] := a[right]");
    assert_eq!(go(Destination::Depth(1)), "1 end swap(a, j - 1, j)");
    assert_eq!(go(Destination::Line(8)), "2 swap(a, j - 1, j)");
    assert_eq!(go(Destination::Depth(0)), "0 end insertion_sort(a)");
}

#[test]
fn going_back_gives_the_picture_that_going_forward_gave() {
    let source = program(
        "type node = tuple cells : array[600] of int, next : pointer of node end tuple
         proc grow(in/out l : pointer of node, in/out q : Queue of int, in k : int)
           var p : pointer of node; alloc(p); p->cells[k % 600] := k; p->next := l; l := p; enqueue(q, k)
           if k % 50 == 0 then l := null; show k fi
           if k < 1500 then grow(l, q, k + 1) fi
         end proc | var l : pointer of node; var q : Queue of int; l := null; q := empty_queue(); grow(l, q, 1)",
    );
    let picture = |snapshot: Snapshot| {
        serde_json::to_string(&Snapshot { furthest: 0, ends: false, ..snapshot }).unwrap()
    };
    let mut travelled = open(&source);
    let last = at(&mut travelled, u64::MAX);
    assert_eq!(last.warnings[0].diagnostic.message, run(&source)["diagnostics"][0]["message"]);
    for step in [last.line.step, 9_000, 8_999, 4_096, 453, 452, 1, 0] {
        assert_eq!(
            picture(at(&mut travelled, step)),
            picture(at(&mut open(&source), step)),
            "{step}"
        );
    }
}

#[test]
fn no_finite_bar_is_as_long_as_an_infinite_one() {
    let steps = snapshots(&program("var d : array[1..4] of int d := [-inf, -8, 8, inf]"));
    let bars: Vec<_> =
        steps[2].grids[0].cells[0].iter().map(|cell| cell.magnitude.unwrap()).collect();
    assert_eq!(bars, [0.0, 1.0 / 6.0, 5.0 / 6.0, 1.0]);
}
