//! Epochs that someone must start, with a list of hooks. Its config is in nanoseconds.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::*;
use cw_storage_plus::Item;

const CONFIG: Item<Config> = Item::new("config");
const EPOCH: Item<Epoch> = Item::new("epoch");
const HOOKS: Item<Vec<String>> = Item::new("hooks");

#[cw_serde]
pub struct EpochConfig {
    duration: Uint64,
    genesis_epoch: Uint64,
}

#[cw_serde]
pub struct Config {
    owner: String,
    epoch_config: EpochConfig,
}

#[cw_serde]
pub enum ExecuteMsg {
    CreateEpoch {},
    AddHook { contract_addr: String },
    RemoveHook { contract_addr: String },
    UpdateConfig { owner: Option<String>, epoch_config: Option<EpochConfig> },
}

#[cw_serde]
pub enum QueryMsg {
    Config {},
    CurrentEpoch {},
    Hooks {},
}

#[cw_serde]
struct Epoch {
    id: u64,
    start_time: Timestamp,
}

#[cw_serde]
#[serde(untagged)]
enum Answer {
    CurrentEpoch { epoch: Epoch },
    Hooks { hooks: Vec<String> },
}

#[entry_point]
pub fn instantiate(deps: DepsMut, _: Env, _: MessageInfo, msg: Config) -> StdResult<Response> {
    let start_time = Timestamp::from_nanos(msg.epoch_config.genesis_epoch.u64());
    EPOCH.save(deps.storage, &Epoch { id: 0, start_time })?;
    HOOKS.save(deps.storage, &vec![])?;
    CONFIG.save(deps.storage, &msg)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> StdResult<Response> {
    let mut config = CONFIG.load(deps.storage)?;
    let mut hooks = HOOKS.load(deps.storage)?;
    let is_allowed = info.sender == config.owner || msg == ExecuteMsg::CreateEpoch {};
    ensure!(is_allowed, StdError::generic_err("Not the owner"));
    match msg {
        ExecuteMsg::CreateEpoch {} => {
            let current = EPOCH.load(deps.storage)?;
            let start_time = current.start_time.plus_nanos(config.epoch_config.duration.u64());
            ensure!(start_time <= env.block.time, StdError::generic_err("The epoch has not ended"));
            EPOCH.save(deps.storage, &Epoch { id: current.id + 1, start_time })?;
        }
        ExecuteMsg::AddHook { contract_addr } => hooks.push(contract_addr),
        ExecuteMsg::RemoveHook { contract_addr } => hooks.retain(|hook| *hook != contract_addr),
        ExecuteMsg::UpdateConfig { owner, epoch_config } => {
            config.owner = owner.unwrap_or(config.owner);
            config.epoch_config = epoch_config.unwrap_or(config.epoch_config);
        }
    }
    CONFIG.save(deps.storage, &config)?;
    HOOKS.save(deps.storage, &hooks)?;
    Ok(Response::new())
}

#[entry_point]
pub fn query(deps: Deps, _: Env, msg: QueryMsg) -> StdResult<Binary> {
    match msg {
        QueryMsg::Config {} => to_json_binary(&CONFIG.load(deps.storage)?),
        QueryMsg::CurrentEpoch {} => {
            to_json_binary(&Answer::CurrentEpoch { epoch: EPOCH.load(deps.storage)? })
        }
        QueryMsg::Hooks {} => to_json_binary(&Answer::Hooks { hooks: HOOKS.load(deps.storage)? }),
    }
}
