//! The characters that `pdflatex` can set with its default fonts, and how each is spelt.

/// How TeX spaces a symbol.
#[derive(Clone, Copy)]
pub enum Class {
    Ordinary,
    Binary,
    Relation,
}

pub fn find(character: char) -> Option<(Class, &'static str)> {
    TABLES.iter().find_map(|&(class, table)| {
        table.iter().find(|entry| entry.0 == character).map(|entry| (class, entry.1))
    })
}

/// A Latin letter that LaTeX composes in any font encoding. The exceptions need T1.
pub fn is_accented(character: char) -> bool {
    matches!(character, 'À'..='ž' | 'Ș'..='ț') && !"×÷ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(character)
}

#[cfg(test)]
pub fn all() -> impl Iterator<Item = char> {
    TABLES.iter().flat_map(|(_, table)| table.iter().map(|entry| entry.0))
}

const TABLES: [(Class, &[(char, &str)]); 4] = [
    (Class::Ordinary, SIGNS),
    (Class::Relation, RELATIONS),
    (Class::Binary, OPERATIONS),
    (Class::Ordinary, GREEK),
];

#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    (' ', r"\ "), ('\u{2003}', r"\quad"), ('(', "("), (')', ")"), ('[', "["), (']', "]"),
    ('{', r"\{"), ('}', r"\}"), ('⟨', r"\langle"), ('⟩', r"\rangle"), ('⟦', r"[\!["),
    ('⟧', r"]\!]"), ('.', "."), (',', ","), (';', ";"), ('!', "{!}"), ('?', "{?}"), ('/', "/"),
    ('@', "@"), ('#', r"\#"), ('$', r"\$"), ('%', r"\%"), ('&', r"\&"), ('\\', r"\backslash"),
    ('^', r"\mbox{\textasciicircum}"), ('"', r"\mbox{\ttfamily\char34}"),
    ('`', r"\mbox{\textasciigrave}"), ('′', "'"), ('’', "'"), ('‘', r"\mbox{`}"),
    ('“', r"\mbox{``}"), ('”', r"\mbox{''}"), ('«', r"\mbox{$\scriptstyle\ll$}"),
    ('»', r"\mbox{$\scriptstyle\gg$}"), ('–', r"\mbox{--}"), ('—', r"\mbox{---}"), ('…', r"\ldots"),
    ('⋯', r"\cdots"), ('⋮', r"\vdots"), ('∅', r"\emptyset"), ('ℓ', r"\ell"), ('𝒟', r"\mathcal{D}"),
    ('✗', r"\mbox{\ding{55}}"), ('✓', r"\checkmark"), ('∀', r"\forall"), ('∃', r"\exists"),
    ('¬', r"\neg"), ('⊤', r"\top"), ('⊥', r"\bot"), ('∞', r"\infty"), ('□', r"\square"),
    ('•', r"\mbox{\textbullet}"), ('ℕ', r"\mathbb{N}"), ('ℤ', r"\mathbb{Z}"), ('ℝ', r"\mathbb{R}"),
    ('𝕎', r"\mathbb{W}"), ('𝕀', r"\mathbb{I}"),
];

#[rustfmt::skip]
const RELATIONS: &[(char, &str)] = &[
    ('=', "="), ('<', "<"), ('>', ">"), (':', ":"), ('|', r"\mid"), ('→', r"\to"),
    ('←', r"\leftarrow"), ('↔', r"\leftrightarrow"), ('↦', r"\mapsto"), ('⇒', r"\Rightarrow"),
    ('⇐', r"\Leftarrow"), ('⇔', r"\Leftrightarrow"), ('⟶', r"\longrightarrow"),
    ('↠', r"\twoheadrightarrow"), ('⇝', r"\rightsquigarrow"), ('↝', r"\rightsquigarrow"),
    ('↛', r"\nrightarrow"), ('⇓', r"\Downarrow"), ('↓', r"\downarrow"), ('↑', r"\uparrow"),
    ('▷', r"\vartriangleright"), ('⊳', r"\vartriangleright"), ('◁', r"\vartriangleleft"),
    ('⊢', r"\vdash"), ('⊬', r"\nvdash"), ('⊨', r"\models"), ('≐', r"\doteq"),
    ('≟', r"\stackrel{?}{=}"), ('≠', r"\neq"), ('≡', r"\equiv"), ('≈', r"\approx"), ('≤', r"\leq"),
    ('≥', r"\geq"), ('≮', r"\nless"), ('∈', r"\in"), ('∉', r"\notin"), ('⊂', r"\subset"),
    ('⊆', r"\subseteq"), ('⊇', r"\supseteq"), ('⊑', r"\sqsubseteq"), ('~', r"\sim"),
];

#[rustfmt::skip]
const OPERATIONS: &[(char, &str)] = &[
    ('+', "+"), ('−', "-"), ('-', "-"), ('*', "*"), ('×', r"\times"), ('·', r"\cdot"),
    ('∘', r"\circ"), ('⊕', r"\oplus"), ('⊗', r"\otimes"), ('∪', r"\cup"), ('∩', r"\cap"),
    ('⊔', r"\sqcup"), ('⊓', r"\sqcap"), ('∧', r"\wedge"), ('∨', r"\vee"), ('∖', r"\setminus"),
    ('∸', r"\dot{-}"), ('÷', r"\div"), ('∗', "*"),
];

#[rustfmt::skip]
const GREEK: &[(char, &str)] = &[
    ('α', r"\alpha"), ('β', r"\beta"), ('γ', r"\gamma"), ('δ', r"\delta"), ('ε', r"\varepsilon"),
    ('ζ', r"\zeta"), ('η', r"\eta"), ('θ', r"\theta"), ('ι', r"\iota"), ('κ', r"\kappa"),
    ('λ', r"\lambda"), ('μ', r"\mu"), ('ν', r"\nu"), ('ξ', r"\xi"), ('ο', "o"), ('π', r"\pi"),
    ('ρ', r"\rho"), ('ς', r"\varsigma"), ('σ', r"\sigma"), ('τ', r"\tau"), ('υ', r"\upsilon"),
    ('φ', r"\varphi"), ('χ', r"\chi"), ('ψ', r"\psi"), ('ω', r"\omega"), ('ϵ', r"\epsilon"),
    ('ϑ', r"\vartheta"), ('ϕ', r"\phi"), ('µ', r"\mu"), ('ά', r"\acute{\alpha}"),
    ('έ', r"\acute{\varepsilon}"), ('ή', r"\acute{\eta}"), ('ί', r"\acute{\iota}"),
    ('ό', r"\acute{o}"), ('ύ', r"\acute{\upsilon}"), ('ώ', r"\acute{\omega}"), ('Α', r"\mathrm{A}"),
    ('Β', r"\mathrm{B}"), ('Γ', r"\Gamma"), ('Δ', r"\Delta"), ('Ε', r"\mathrm{E}"),
    ('Ζ', r"\mathrm{Z}"), ('Η', r"\mathrm{H}"), ('Θ', r"\Theta"), ('Ι', r"\mathrm{I}"),
    ('Κ', r"\mathrm{K}"), ('Λ', r"\Lambda"), ('Μ', r"\mathrm{M}"), ('Ν', r"\mathrm{N}"),
    ('Ξ', r"\Xi"), ('Ο', r"\mathrm{O}"), ('Π', r"\Pi"), ('Ρ', r"\mathrm{P}"), ('Σ', r"\Sigma"),
    ('Τ', r"\mathrm{T}"), ('Υ', r"\Upsilon"), ('Φ', r"\Phi"), ('Χ', r"\mathrm{X}"), ('Ψ', r"\Psi"),
    ('Ω', r"\Omega"),
];
