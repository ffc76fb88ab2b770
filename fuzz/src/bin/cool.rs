#![no_main]

pizarron_fuzz::target!("cool");
