//! Names that resolve to their owners, for a price where one is set.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::*;
use cw_storage_plus::{Item, Map};

const CONFIG: Item<Config> = Item::new("config");
const OWNERS: Map<&str, Addr> = Map::new("owners");

#[cw_serde]
pub struct Config {
    purchase_price: Option<Coin>,
    transfer_price: Option<Coin>,
}

#[cw_serde]
pub enum ExecuteMsg {
    Register { name: String },
    Transfer { name: String, to: String },
}

#[cw_serde]
pub enum QueryMsg {
    ResolveRecord { name: String },
    Config {},
}

#[cw_serde]
struct Record {
    address: Option<Addr>,
}

#[entry_point]
pub fn instantiate(deps: DepsMut, _: Env, _: MessageInfo, msg: Config) -> StdResult<Response> {
    CONFIG.save(deps.storage, &msg)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(deps: DepsMut, _: Env, info: MessageInfo, msg: ExecuteMsg) -> StdResult<Response> {
    let config = CONFIG.load(deps.storage)?;
    let (name, owner, price) = match msg {
        ExecuteMsg::Register { name } => {
            let allowed = |c: char| matches!(c, 'a'..='z' | '0'..='9' | '.' | '-' | '_');
            ensure!(
                (3..=64).contains(&name.len()) && name.chars().all(allowed),
                StdError::generic_err("Bad name")
            );
            ensure!(!OWNERS.has(deps.storage, &name), StdError::generic_err("The name is taken"));
            (name, info.sender, config.purchase_price)
        }
        ExecuteMsg::Transfer { name, to } => {
            ensure_eq!(
                info.sender,
                OWNERS.load(deps.storage, &name)?,
                StdError::generic_err("Not the owner")
            );
            (name, deps.api.addr_validate(&to)?, config.transfer_price)
        }
    };
    let is_paid = price.map_or(true, |price| has_coins(&info.funds, &price));
    ensure!(is_paid, StdError::generic_err("The price was not paid"));
    OWNERS.save(deps.storage, &name, &owner)?;
    Ok(Response::new())
}

#[entry_point]
pub fn query(deps: Deps, _: Env, msg: QueryMsg) -> StdResult<Binary> {
    match msg {
        QueryMsg::ResolveRecord { name } => {
            to_json_binary(&Record { address: OWNERS.may_load(deps.storage, &name)? })
        }
        QueryMsg::Config {} => to_json_binary(&CONFIG.load(deps.storage)?),
    }
}
