//! An `else if` on one line may open an `if` with its own `fi`, or continue a chain that one `fi`
//! closes. Counting a routine's `fi`s tells which, unless it has some of each: then its layout does.

use super::scan::Token;

/// An `if` that is open, and the position of each `else if` that has followed it.
struct Chain {
    indent: usize,
    links: Vec<usize>,
}

/// Turns each `else if` that has no `fi` of its own into an `elif`.
pub fn join_else_ifs(mut tokens: Vec<Token>) -> Vec<Token> {
    let ends_routine =
        |token: &Token| matches!(token.sign, "fun" | "proc" | "end fun" | "end proc");
    tokens.split_inclusive_mut(ends_routine).for_each(mark_links);
    tokens.dedup_by(|next, link| {
        let is_joined = link.sign == "else if";
        if is_joined {
            (link.sign, link.span) = ("elif", link.span.through(next.span));
        }
        is_joined
    });
    tokens
}

fn mark_links(tokens: &mut [Token]) {
    let is_link = |tokens: &[Token], at: usize| {
        at > 0
            && tokens[at].sign == "if"
            && !tokens[at].starts_line
            && tokens[at - 1].sign == "else"
    };
    let count = |sign| tokens.iter().filter(|token| token.sign == sign).count();
    let mut undecided = (0..tokens.len()).filter(|&at| is_link(tokens, at)).count();
    // The `fi`s that only an `else if` can account for.
    let mut spare = count("fi").saturating_sub(count("if") - undecided);
    let mut open: Vec<Chain> = Vec::new();
    for at in 0..tokens.len() {
        match (tokens[at].sign, open.last_mut()) {
            ("if", Some(chain)) if is_link(tokens, at) => chain.links.push(at - 1),
            ("if", _) => open.push(Chain { indent: tokens[at].indent, links: Vec::new() }),
            ("fi", Some(chain)) => {
                let is_inner = spare >= undecided || closes_less(&tokens[at..], chain);
                if spare > 0 && is_inner && chain.links.pop().is_some() {
                    (spare, undecided) = (spare - 1, undecided - 1);
                    continue;
                }
                undecided -= chain.links.len();
                chain.links.iter().for_each(|&link| tokens[link].sign = "else if");
                open.pop();
            }
            _ => {}
        }
    }
}

/// Whether the `fi` that comes first is laid out as if the chain went on after it.
fn closes_less(tokens: &[Token], chain: &Chain) -> bool {
    let is_followed =
        tokens.get(1).is_some_and(|own| own.sign == "fi" && own.indent >= chain.indent);
    is_followed || (tokens[0].starts_line && tokens[0].indent > chain.indent)
}
