//! Epochs that follow from the clock. Its config is in seconds, and cw-ownable keeps its owner.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::*;
use cw_ownable::{Action, OwnershipError};
use cw_storage_plus::Item;

const CONFIG: Item<Config> = Item::new("config");

#[cw_serde]
pub struct EpochConfig {
    duration: Uint64,
    genesis_epoch: Uint64,
}

#[cw_serde]
pub struct Config {
    epoch_config: EpochConfig,
}

#[cw_serde]
pub enum ExecuteMsg {
    UpdateConfig { epoch_config: Option<EpochConfig> },
    UpdateOwnership(Action),
}

#[cw_serde]
pub enum QueryMsg {
    Config {},
    CurrentEpoch {},
    Ownership {},
}

#[cw_serde]
struct Epoch {
    id: u64,
    start_time: Timestamp,
}

#[cw_serde]
struct CurrentEpoch {
    epoch: Epoch,
}

#[entry_point]
pub fn instantiate(deps: DepsMut, _: Env, info: MessageInfo, msg: Config) -> StdResult<Response> {
    cw_ownable::initialize_owner(deps.storage, deps.api, Some(info.sender.as_str()))?;
    CONFIG.save(deps.storage, &msg)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    msg: ExecuteMsg,
) -> Result<Response, OwnershipError> {
    match msg {
        ExecuteMsg::UpdateConfig { epoch_config } => {
            cw_ownable::assert_owner(deps.storage, &info.sender)?;
            if let Some(epoch_config) = epoch_config {
                CONFIG.save(deps.storage, &Config { epoch_config })?;
            }
        }
        ExecuteMsg::UpdateOwnership(action) => {
            cw_ownable::update_ownership(deps, &env.block, &info.sender, action)?;
        }
    }
    Ok(Response::new())
}

#[entry_point]
pub fn query(deps: Deps, env: Env, msg: QueryMsg) -> StdResult<Binary> {
    let config = CONFIG.load(deps.storage)?;
    match msg {
        QueryMsg::Config {} => to_json_binary(&config),
        QueryMsg::Ownership {} => to_json_binary(&cw_ownable::get_ownership(deps.storage)?),
        QueryMsg::CurrentEpoch {} => {
            let EpochConfig { duration, genesis_epoch } = config.epoch_config;
            let id = Uint64::new(env.block.time.seconds()).checked_sub(genesis_epoch)? / duration;
            let start_time = Timestamp::from_seconds((genesis_epoch + id * duration).u64());
            to_json_binary(&CurrentEpoch { epoch: Epoch { id: id.u64(), start_time } })
        }
    }
}
