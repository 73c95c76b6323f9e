//! A list of admins, who may add more and who share what is donated.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::*;
use cw_storage_plus::Item;

const ADMINS: Item<Admins> = Item::new("admins");

#[cw_serde]
pub struct Admins {
    admins: Vec<String>,
}

#[cw_serde]
pub enum ExecuteMsg {
    AddMembers { admins: Vec<String> },
    Leave {},
    Donate {},
}

#[cw_serde]
pub enum QueryMsg {
    AdminsList {},
}

#[entry_point]
pub fn instantiate(deps: DepsMut, _: Env, _: MessageInfo, msg: Admins) -> StdResult<Response> {
    ADMINS.save(deps.storage, &msg)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(deps: DepsMut, _: Env, info: MessageInfo, msg: ExecuteMsg) -> StdResult<Response> {
    let Admins { mut admins } = ADMINS.load(deps.storage)?;
    let mut response = Response::new();
    match msg {
        ExecuteMsg::AddMembers { admins: added } => {
            ensure!(admins.contains(&info.sender.into()), StdError::generic_err("Not an admin"));
            for admin in added {
                admins.push(deps.api.addr_validate(&admin)?.into());
            }
        }
        ExecuteMsg::Leave {} => admins.retain(|admin| admin != info.sender.as_str()),
        ExecuteMsg::Donate {} => {
            let gift = cw_utils::one_coin(&info).map_err(|error| StdError::generic_err(error.to_string()))?;
            let share = coins(gift.amount.u128() / admins.len() as u128, gift.denom);
            for admin in &admins {
                response =
                    response.add_message(BankMsg::Send { to_address: admin.clone(), amount: share.clone() });
            }
        }
    }
    ADMINS.save(deps.storage, &Admins { admins })?;
    Ok(response)
}

#[entry_point]
pub fn query(deps: Deps, _: Env, _: QueryMsg) -> StdResult<Binary> {
    to_json_binary(&ADMINS.load(deps.storage)?)
}
