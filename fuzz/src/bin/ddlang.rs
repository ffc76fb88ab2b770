#![no_main]

pizarron_fuzz::target!("ddlang");
