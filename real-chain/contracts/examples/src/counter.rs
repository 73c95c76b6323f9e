//! A number that anyone may raise and its owner may reset.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::*;
use cw_storage_plus::Item;

const COUNT: Item<i32> = Item::new("count");
const OWNER: Item<Addr> = Item::new("owner");

#[cw_serde]
pub struct Count {
    count: i32,
}

#[cw_serde]
pub enum ExecuteMsg {
    Increment {},
    Reset { count: i32 },
}

#[cw_serde]
pub enum QueryMsg {
    GetCount {},
}

#[entry_point]
pub fn instantiate(deps: DepsMut, _: Env, info: MessageInfo, msg: Count) -> StdResult<Response> {
    OWNER.save(deps.storage, &info.sender)?;
    COUNT.save(deps.storage, &msg.count)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(deps: DepsMut, _: Env, info: MessageInfo, msg: ExecuteMsg) -> StdResult<Response> {
    let (action, count) = match msg {
        ExecuteMsg::Increment {} => ("increment", COUNT.load(deps.storage)? + 1),
        ExecuteMsg::Reset { count } => {
            ensure_eq!(info.sender, OWNER.load(deps.storage)?, StdError::generic_err("Not the owner"));
            ("reset", count)
        }
    };
    COUNT.save(deps.storage, &count)?;
    Ok(Response::new().add_attribute("action", action))
}

#[entry_point]
pub fn query(deps: Deps, _: Env, _: QueryMsg) -> StdResult<Binary> {
    to_json_binary(&Count { count: COUNT.load(deps.storage)? })
}
