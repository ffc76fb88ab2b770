#![no_main]

pizarron_fuzz::target!("fj");
