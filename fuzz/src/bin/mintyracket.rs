#![no_main]

pizarron_fuzz::target!("mintyracket");
