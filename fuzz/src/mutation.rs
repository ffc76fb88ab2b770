//! Changing a program a token at a time. A changed byte is nearly always a syntax error, and a word
//! put in another's place reaches the checker.

pub fn mutate(bytes: &mut [u8], size: usize, most: usize, seed: u32) -> usize {
    let mut state = u64::from(seed);
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    let is_letter = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    let joins =
        |&left: &u8, &right: &u8| is_letter(left) && is_letter(right) || right & 0xc0 == 0x80;
    let mut tokens: Vec<&[u8]> = bytes[..size].chunk_by(joins).collect();
    if tokens.is_empty() || below(4) == 0 {
        return libfuzzer_sys::fuzzer_mutate(bytes, size, most);
    }

    let (here, there) = (below(tokens.len()), below(tokens.len()));
    let [length, other_length] = [here, there].map(|at| (1 + below(12)).min(tokens.len() - at));
    let stretch = tokens[there..there + other_length].to_vec();
    match below(6) {
        0 => drop(tokens.drain(here..here + length)),
        1 => drop(tokens.splice(here..here, stretch)),
        2 => drop(tokens.splice(here..here + length, stretch)),
        _ => {
            let word_from = |at: usize| (at..tokens.len()).find(|&at| is_letter(tokens[at][0]));
            if let Some((here, there)) = word_from(here).zip(word_from(there)) {
                tokens[here] = tokens[there];
            }
        }
    }
    let mutated = tokens.concat();
    let size = mutated.len().min(most);
    bytes[..size].copy_from_slice(&mutated[..size]);
    size
}
