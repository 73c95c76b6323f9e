//! The published contracts are libraries. Linking one of them here, chosen by feature, exports its entry points.

include!(concat!(env!("OUT_DIR"), "/contracts.rs"));
