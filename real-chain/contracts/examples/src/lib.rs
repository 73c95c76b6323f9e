//! The contracts that the example plugins are tested against. One is built at a time, chosen by feature.

#[cfg(feature = "admin-list")]
mod admin_list;
#[cfg(feature = "counter")]
mod counter;
#[cfg(feature = "epoch-clock")]
mod epoch_clock;
#[cfg(feature = "epoch-hooks")]
mod epoch_hooks;
#[cfg(feature = "name-service")]
mod name_service;
#[cfg(feature = "native-minter")]
mod native_minter;
