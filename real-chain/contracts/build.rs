//! Writes an `extern crate` line for each contract whose feature is on.

use std::{env, fs, path::Path};

fn main() {
    let lines: String = env::vars()
        .filter_map(|(key, _)| Some(key.strip_prefix("CARGO_FEATURE_")?.to_lowercase()))
        .map(|name| format!("extern crate {name};\n"))
        .collect();
    let out_dir = env::var("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&out_dir).join("contracts.rs"), lines).expect("OUT_DIR is writable");
}
