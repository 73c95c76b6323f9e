//! Sells the NFTs of its own collection for a fixed price in a native coin.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::*;
use cw_storage_plus::Item;

const CONFIG: Item<Config> = Item::new("config");

#[cw_serde]
pub struct InstantiateMsg {
    name: String,
    symbol: String,
    max_tokens: u32,
    unit_price: Coin,
    token_code_id: u64,
}

#[cw_serde]
struct Config {
    name: String,
    max_tokens: u32,
    unit_price: Coin,
    cw721_address: Option<String>,
    unused_token_id: u32,
}

#[cw_serde]
pub enum ExecuteMsg {
    Mint,
}

#[cw_serde]
pub enum QueryMsg {
    GetConfig {},
}

#[entry_point]
pub fn instantiate(deps: DepsMut, env: Env, _: MessageInfo, msg: InstantiateMsg) -> StdResult<Response> {
    let InstantiateMsg { name, symbol, max_tokens, unit_price, token_code_id } = msg;
    let collection =
        cw721_base::InstantiateMsg { name: name.clone(), symbol, minter: env.contract.address.into() };
    let create = wasm_instantiate(token_code_id, &collection, vec![], name.clone())?;
    CONFIG.save(
        deps.storage,
        &Config { name, max_tokens, unit_price, cw721_address: None, unused_token_id: 0 },
    )?;
    Ok(Response::new().add_submessage(SubMsg::reply_on_success(create, 1)))
}

#[entry_point]
pub fn reply(deps: DepsMut, _: Env, reply: Reply) -> StdResult<Response> {
    let created = cw_utils::parse_reply_instantiate_data(reply)
        .map_err(|error| StdError::generic_err(error.to_string()))?;
    let config = Config { cw721_address: Some(created.contract_address), ..CONFIG.load(deps.storage)? };
    CONFIG.save(deps.storage, &config)?;
    Ok(Response::new())
}

#[entry_point]
pub fn execute(deps: DepsMut, _: Env, info: MessageInfo, _: ExecuteMsg) -> StdResult<Response> {
    let mut config = CONFIG.load(deps.storage)?;
    ensure!(config.unused_token_id < config.max_tokens, StdError::generic_err("Sold out"));
    ensure_eq!(info.funds, [config.unit_price.clone()], StdError::generic_err("Wrong payment"));
    let mint = cw721_base::ExecuteMsg::<Option<Empty>, Empty>::Mint {
        token_id: config.unused_token_id.to_string(),
        owner: info.sender.into(),
        token_uri: None,
        extension: None,
    };
    config.unused_token_id += 1;
    CONFIG.save(deps.storage, &config)?;
    Ok(Response::new().add_message(wasm_execute(config.cw721_address.unwrap_or_default(), &mint, vec![])?))
}

#[entry_point]
pub fn query(deps: Deps, _: Env, _: QueryMsg) -> StdResult<Binary> {
    to_json_binary(&CONFIG.load(deps.storage)?)
}
