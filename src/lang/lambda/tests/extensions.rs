use super::*;
use crate::Command::{Check, Infer, Run, Step, Verify};
use crate::lang::lambda::generate::{Feature, Generator};
use crate::lang::lambda::syntax::{Constructor, Form, Names, Side, Type};
use crate::session::Session;

fn with_maybe(term: &str) -> String {
    extension("maybe") + term
}

/// An extension from its lines, which `;;` separates.
fn declaring(lines: &str, term: &str) -> String {
    format!("extension E\n{}\nend\n{term}", lines.replace(";; ", "\n"))
}

#[test]
fn declared_terms_are_checked_inferred_and_stepped() {
    assert_type(
        &with_maybe("λo:Maybe(Maybe(σ)). maybe(o, Nothing_σ, i.i)"),
        "Maybe(Maybe(σ)) → Maybe(σ)",
    );
    assert_type(
        &with_maybe("λo. maybe(o, Nothing, r. Just({a=r}.a + 1))"),
        "Maybe(Nat) → Maybe(Nat)",
    );
    assert_value(
        &with_maybe("⟨Nothing_Maybe(Nat), left_(Maybe(Nat))([]_Maybe(Unit))⟩"),
        "⟨Nothing_Maybe(Nat), left_(Maybe(Nat))([]_Maybe(Unit))⟩",
    );
    assert_steps(
        &with_maybe("succ(maybe(Just(pred(1)), 0, x. x))"),
        &["E-Succ E-Maybe E-Just E-PredSucc", "E-Succ E-MaybeJust"],
        "1",
    );
    assert_value(&(extension("iterate") + "natrec(4, 1, k.r.succ(k) * r)"), "24");
    accepted(
        Verify,
        &with_maybe(
            "maybe(Just(pred(1)), 0, x. x)\n→ maybe(Just(0), 0, y. y) by E-Maybe, E-Just, E-PredSucc\n→ y{y := 0} by E-MaybeJust",
        ),
    );
    for options in ["@strategy=name ", "@strategy=normal "] {
        assert_value(
            &(options.to_owned() + &with_maybe("maybe(Just(⟨pred(1), 0⟩), 5, p. π1(p))")),
            "0",
        );
    }
}

#[test]
fn a_misuse_is_reported_at_its_place() {
    let line = extension("maybe").lines().count() + 1;
    assert_error(Check, &with_maybe("maybe(0, 0, x. x)"), &format!("type-mismatch {line}:7"));
    assert_error(
        Check,
        &with_maybe("maybe(Just(true), 0, x. x)"),
        &format!("type-mismatch {line}:25"),
    );
    assert_error(Check, &with_maybe("maybe(Just(0), 0)"), &format!("wrong-arguments {line}:1"));
    assert_error(Check, &with_maybe("maybe(Just(0), 0, 1)"), &format!("wrong-arguments {line}:1"));
    assert_error(Check, &with_maybe("λx:Maybe. x"), &format!("wrong-arguments {line}:4"));
    assert_error(Infer, &with_maybe("λx. maybe(x, x, y. y)"), &format!("occurs-check {line}:14"));
}

#[test]
fn a_declared_type_is_invariant() {
    assert_type(&format!("@subtyping {}", with_maybe("maybe(Just(2.5), true, x. x)")), "Float");
    assert_eq!(
        report(Check, &format!("@subtyping {}", with_maybe("λo:Maybe(Nat). (λp:Maybe(Int). 0) o")))
            .status(),
        Status::Rejected
    );
}

#[test]
fn questions_about_types_know_the_declared_ones() {
    accepted(Command::Subtype, &with_maybe("Maybe(Nat) <: Maybe(Nat)"));
    assert_eq!(
        report(Command::Subtype, &with_maybe("Maybe(Nat) <: Maybe(Int)")).diagnostics[0].code,
        "not-a-subtype"
    );
    assert_eq!(
        accepted(Command::Unify, &with_maybe("Maybe(a) = Maybe(Nat)"))
            .conclusion
            .unwrap()
            .to_string(),
        "MGU = {Nat/a}"
    );
}

#[test]
fn a_boolean_is_coerced_for_a_declared_rule() {
    let program = format!("@subtyping {}natrec(true, 0, n. r. 7)", extension("iterate"));
    assert_steps(&program, &["E-BoolNat", "E-NatrecSucc"], "7");
}

#[test]
fn pasted_spellings_work_in_and_after_a_declaration() {
    assert_value(&with_maybe("⟨NothingNat, [][Nat]⟩"), "⟨Nothing_Nat, []_[Nat]⟩");
    assert_value(
        &with_maybe("maybe(Just(1), 0, n. succ(n))").replace("O{x := V}", "[x ↦ V]O"),
        "2",
    );
}

#[test]
fn an_annotation_that_a_rule_leaves_out_must_still_be_right() {
    let rules =
        "terms none(M);; rule T;; Γ ⊢ M : σ;; ---;; Γ ⊢ none(M) : [σ];; rule E;; none(M) → []";
    accepted(Verify, &declaring(rules, "none(true)\n→ []_Bool"));
    assert_error(Verify, &declaring(rules, "none(true)\n→ []_Nat"), "wrong-result 11:1");
}

#[test]
fn a_later_extension_uses_an_earlier_one_in_ascii() {
    let later = "terms mapMaybe(x.M, N) | None;; rule T-Map;; G |- N : Maybe(sigma)   G, x:sigma |- M : tau;; ---;; G |- mapMaybe(x.M, N) : Maybe(tau);; \
                 rule T-None;; G |- None : Maybe(sigma);; rule None;; None -> Nothing;; rule Map;; mapMaybe(x.M, N) -> maybe(N, None, x.Just(M))";
    let program = extension("maybe")
        + &declaring(later, "mapMaybe(n. isZero(n), if true then Just(0) else None)");
    assert_type(&program, "Maybe(Bool)");
    assert_steps(
        &program,
        &["Map", "E-Maybe E-IfTrue", "E-MaybeJust", "E-Just E-IsZeroZero"],
        "Just(true)",
    );
    let trace = accepted(Step, &program).render(crate::Format::Text);
    accepted(Verify, &format!("{program}\n{}", trace.split_once('\n').unwrap().1));
}

#[test]
fn a_right_side_captures_nothing() {
    let rules = "terms K(M) | swap(x.M, y.N);; rule T-K;; Γ ⊢ M : σ;; ---;; Γ ⊢ K(M) : Nat → σ;; rule E-K;; K(M) → λy:Nat. M;; \
                 rule T-Swap;; Γ, x:Nat ⊢ M : Nat;; Γ, y:Nat ⊢ N : Nat;; ---;; Γ ⊢ swap(x.M, y.N) : Nat → Nat → Nat;; \
                 rule E-Swap;; swap(x.M, y.N) → λy:Nat. λx:Nat. M - N";
    assert_value(&declaring(rules, "y:Bool ▷ K(y)"), "λy':Nat. y");
    assert_value(&declaring(rules, "swap(n. n, n. n) 1 5"), "4");
}

#[test]
fn the_machine_is_stuck_only_if_no_rule_applies() {
    let rules = "type Later(σ);; terms delay(M) | force(M);; rule T-Delay;; Γ ⊢ M : σ;; ---;; Γ ⊢ delay(M) : Later(σ);; \
                 rule T-Force;; Γ ⊢ M : Later(σ);; ---;; Γ ⊢ force(M) : σ;; rule E-Force;; M → M';; ---;; force(M) → force(M');; \
                 rule E-ForceDelay;; force(delay(M)) → M";
    assert_steps(
        &declaring(rules, "force(if true then delay(1) else delay(2))"),
        &["E-Force E-IfTrue", "E-ForceDelay"],
        "1",
    );
    assert_error(Run, &declaring(rules, "(λx:Later(Nat). 0) delay(1)"), "stuck 19:20");
}

#[test]
fn rules_that_loop_or_blow_up_hit_a_limit() {
    let code = |rule: &str| {
        let rules = format!(
            "terms go_σ(x.M);; rule T;; Γ, x:Nat ⊢ M : Nat;; ---;; Γ ⊢ go_σ(x.M) : Nat;; rule E;; go_σ(x.M) → {rule}"
        );
        report(Run, &declaring(&rules, "go_Nat(x. x + x)")).diagnostics[0].code
    };
    assert_eq!(code("go_σ(x.M)"), "loop");
    assert_eq!(code("go_σ(x.M{x := M})"), "growth-limit");
    assert_eq!(code("go_(σ × σ)(x.M)"), "growth-limit");
    assert_eq!(code("go_σ(x.M + M)"), "memory-limit");
}

#[test]
fn a_faulty_declaration_says_why_and_leaves_the_rest_standing() {
    let start = "type B(σ);; terms box(M) | open(M, x.N);; rule T-Box;; Γ ⊢ M : σ;; ---;; Γ ⊢ box(M) : B(σ)";
    let typed = "rule T-Open;; Γ ⊢ M : B(σ);; Γ, x:σ ⊢ N : τ;; ---;; Γ ⊢ open(M, x.N) : τ";
    let faults = [
        "values box(V)".to_owned(),
        "rule T-Open;; Γ ⊢ M : B(σ);; ---;; Γ ⊢ open(M, x.N) : τ".to_owned(),
        "rule T-Open;; Γ ⊢ M : Box(σ);; Γ ⊢ N : τ;; ---;; Γ ⊢ open(M, x.N) : τ".to_owned(),
        "rule T-Open;; Γ ⊢ M : B(σ);; Γ ⊢ N : τ;; ---;; Γ ⊢ open(M, x.N) : τ".to_owned(),
        "rule T-Open;; Γ ⊢ M : B(σ);; Γ ⊢ open(M, x.N) : τ".to_owned(),
        format!("{typed};; rule E;; open(box(V), x.N) → N{{x := W}}"),
        format!("{typed};; rule E;; open(box(V), x.N) → N"),
        format!("{typed};; rule E;; open(box(V)) → V"),
        format!("{typed};; rule E;; open(bx(V), x.N) → V"),
        format!("{typed};; rule E;; M → M';; ---;; box(M) → M'"),
        format!("{typed};; rule E;; succ(M) → M;; terms 3(M)"),
    ];
    let mut shown = String::new();
    for fault in faults {
        let source = declaring(&format!("{start};; {fault}"), "0");
        let analysis = Session::open(&source, &Options::default()).unwrap().analysis(Room::VERDICT);
        assert_eq!(analysis.rules[0].conclusion.to_string(), "Γ ▷ box(M) : B(σ)");
        shown += &format!("{fault}\n");
        shown.extend(
            analysis
                .diagnostics
                .iter()
                .map(|error| format!("  {}:{} {}\n", error.line, error.column, error.as_prose())),
        );
    }
    insta::assert_snapshot!(shown);
    assert_error(Check, "extension E\ntype T\nrule R\n", "extension-syntax 1:1");
}

const PAIRS_AND_TREES: &str = "type Two(σ, τ) | Tree(σ);; terms two(M, N) | one(M) | other(M) | Leaf_σ | Node(M, N, O) | top(M) | lo(M) | hi(M) | bare(M);; \
    values two(V, W) | Leaf_σ | Node(V1, V2, V3);; \
    rule T-Tupla;; G |- M : σ;; G |- N : τ;; ---;; G |- two(M, N) : Two(σ, τ);; \
    rule T-π1;; G |- M : Two(σ, τ);; ---;; G |- one(M) : σ;; rule T-π2;; G |- M : Two(σ, τ);; ---;; G |- other(M) : τ;; \
    rule T-Nil;; G |- Leaf_σ : Tree(σ);; rule T-Bin;; G |- M : Tree(σ);; G |- N : σ;; G |- O : Tree(σ);; ---;; G |- Node(M, N, O) : Tree(σ);; \
    rule T-raiz;; G |- M : Tree(σ);; ---;; G |- top(M) : σ;; rule T-izq;; G |- M : Tree(σ);; ---;; G |- lo(M) : Tree(σ);; \
    rule T-der;; G |- M : Tree(σ);; ---;; G |- hi(M) : Tree(σ);; rule T-isNil;; G |- M : Tree(σ);; ---;; G |- bare(M) : Bool;; \
    rule E-Tuplas;; M -> M';; ---;; two(M, N) -> two(M', N);; rule E-Tuplas1;; N -> N';; ---;; two(V, N) -> two(V, N');; \
    rule E-π1;; M -> M';; ---;; one(M) -> one(M');; rule E-π1';; one(two(V, W)) -> V;; \
    rule E-π2;; M -> M';; ---;; other(M) -> other(M');; rule E-π2';; other(two(V, W)) -> W;; \
    rule E-Bin1;; M -> M';; ---;; Node(M, N, O) -> Node(M', N, O);; rule E-Bin2;; N -> N';; ---;; Node(V, N, O) -> Node(V, N', O);; \
    rule E-Bin3;; O -> O';; ---;; Node(V, W, O) -> Node(V, W, O');; \
    rule E-Raiz1;; M -> M';; ---;; top(M) -> top(M');; rule E-Raiz2;; top(Node(V1, V2, V3)) -> V2;; \
    rule E-Izq1;; M -> M';; ---;; lo(M) -> lo(M');; rule E-Izq2;; lo(Node(V1, V2, V3)) -> V1;; \
    rule E-Der1;; M -> M';; ---;; hi(M) -> hi(M');; rule E-Der2;; hi(Node(V1, V2, V3)) -> V3;; \
    rule E-isNil1;; M -> M';; ---;; bare(M) -> bare(M');; rule E-isNilNil;; bare(Leaf_σ) -> true;; rule E-isNilBin;; bare(Node(V1, V2, V3)) -> false";

fn translated_type(ty: &Type) -> Type {
    let constructor = match ty.constructor() {
        Constructor::Product => Constructor::Declared("Two".into()),
        Constructor::Tree => Constructor::Declared("Tree".into()),
        other => other.clone(),
    };
    Type::new(constructor, ty.arguments().iter().map(translated_type))
}

/// The term with each built-in pair or tree construct swapped for its declared twin.
fn translated(term: &Term, twins: &Judged) -> Term {
    term.rewritten(|term| {
        let term = term.with_form(|form| {
            form.annotations_mut().iter_mut().flatten().for_each(|ty| *ty = translated_type(ty))
        });
        let id = match term.form() {
            Form::Pair => 0,
            Form::Component(side) => side.pick(1, 2),
            Form::Nil(_) => 3,
            Form::Bin => 4,
            Form::Root => 5,
            Form::Subtree(Side::Left) => 6,
            Form::Subtree(Side::Right) => 7,
            Form::IsNil => 8,
            _ => return term,
        };
        let form = twins.extensions.constructs[id]
            .construct
            .with(term.form().annotations().to_vec(), Vec::new());
        Term::new(form, term.parts().to_vec(), term.span())
    })
}

#[test]
fn declared_pairs_and_trees_behave_like_the_built_in_ones() {
    use crate::board::Machine;
    use crate::lang::lambda::settings::Algorithm;
    use crate::lang::lambda::{infer, machine::Evaluator, typing};

    let (twins, mut declared_steps) = (parsed(&declaring(PAIRS_AND_TREES, "0")), 0);
    let settings = Settings::default();
    for seed in 0..800 {
        let mut generator = Generator::new(
            seed,
            &Names::default(),
            &[Feature::Naturals, Feature::Data, Feature::Trees],
        );
        let ty = generator.ty(2);
        let term = generator.term(&ty, 4);
        let (ours, theirs) = (
            parsed(&printed(&term)),
            parsed(&declaring(PAIRS_AND_TREES, &printed(&translated(&term, &twins)))),
        );
        assert_eq!(typing::check(&theirs, &settings).ty(), Some(&translated_type(&ty)));

        for algorithm in [Algorithm::W, Algorithm::I] {
            let inferred = |program: &Judged| {
                let term = program
                    .term
                    .rewritten(|term| term.with_form(|form| form.annotations_mut().fill(None)));
                let principal = infer::infer(
                    &Judged { term, ..program.clone() },
                    Settings { algorithm, ..settings },
                )
                .principal();
                let mut met = Vec::new();
                let mut number = |leaf: &Constructor| {
                    let Constructor::Unknown(unknown, _) = *leaf else { return None };
                    met.extend((!met.contains(&unknown)).then_some(unknown));
                    Some(Type::constant(Constructor::Unknown(
                        met.iter().position(|&own| own == unknown)?,
                        "".into(),
                    )))
                };
                principal
                    .ok()
                    .map(|principal| translated_type(&principal.ty.replacing(&mut number)))
            };
            assert_eq!(inferred(&ours), inferred(&theirs));
        }

        let mut machines =
            [&ours, &theirs].map(|program| Evaluator::new(&program.term, program, settings));
        while let [one, other] = machines
            .each_mut()
            .map(|machine| machine.describe_step(Room::WHOLE).map(|scene| scene.line.rules))
            && one.is_some() | other.is_some()
        {
            assert_eq!(one, other);
            assert_eq!(
                printed(&translated(&machines[0].term(), &twins)),
                printed(&machines[1].term())
            );
            declared_steps += usize::from(
                one.unwrap().iter().any(|rule| PAIRS_AND_TREES.contains(rule.as_str())),
            );
        }
    }
    assert!(declared_steps > 300, "{declared_steps}");
}
