import { toBase64Json } from '../../cosmos/base64Json'
import { supports } from '../../cosmos/contractVersion'
import { type CosmosMsg, executeMsg, makeWasmMessage } from '../../cosmos/cosmosMsg'
import { paymentMsg } from '../../read/payments'
import { Refusal } from '../Refusal'
import type { ActionData } from './ActionData'
import type { ActionKey } from './keys'

/** A message in wire form, or a protobuf one that is still to be encoded. */
type Build = (data: ActionData) => CosmosMsg | CosmosMsg[]

const coinsOf = (data: ActionData) => data.list('funds').map((row) => row.payment())

function nativeCoins(coins: ReturnType<typeof coinsOf>) {
  const cw20 = coins.find(({ type }) => type === 'cw20')
  if (cw20) throw new Refusal('daoDao.token', { name: cw20.denom })
  return coins.map(({ denom, amount }) => ({ denom, amount }))
}

function daoOf({ scope }: ActionData) {
  if (!scope.dao) throw new Refusal('daoDao.needsDao')
  return scope.dao
}

function track(kind: 'cw20' | 'cw721'): Build {
  return (data) => {
    daoOf(data)
    const [adding, list] = [data.flag('adding') ?? data.text('adding'), [data.address('address')]]
    const change = { to_add: adding ? list : [], to_remove: adding ? [] : list }
    return executeMsg(data.scope.sender, { [`update_${kind}_list`]: change })
  }
}

/** DAO DAO's common actions, by the keys that its bulk import and its prefill give them. */
export const BUILDERS: Record<ActionKey, Build> = {
  spend(data) {
    // Mark both as read: `cw20` follows from the denom, and `ibcTimeout` matters only for another chain.
    data.optional('cw20')
    data.optional('ibcTimeout')
    const { amount, ...token } = data.payment()
    return paymentMsg({ kind: 'transfer', to: data.address('to'), amount, token })
  },

  mint(data) {
    const { token, issuer } = daoOf(data).links
    const denom = token ?? issuer?.denom
    if (denom === undefined) throw new Refusal('daoDao.noToken')
    const [recipient, { amount }] = [data.address('to', 'recipient'), data.payment(denom)]
    if (token || !issuer) return executeMsg(denom, { mint: { recipient, amount } })
    return [
      executeMsg(issuer.address, { set_minter_allowance: { address: data.scope.sender, allowance: amount } }),
      executeMsg(issuer.address, { mint: { to_address: recipient, amount } }),
    ]
  },

  execute(data) {
    const [contract, msg, coins] = [data.address('address'), data.json('message'), coinsOf(data)]
    const [first, ...others] = coins
    data.optional('cw20')
    if (first?.type !== 'cw20' || others.length > 0) return executeMsg(contract, msg, nativeCoins(coins))
    return executeMsg(first.denom, { send: { contract, amount: first.amount, msg: toBase64Json(msg) } })
  },

  instantiate(data) {
    const admin = data.optional('admin') === undefined ? null : data.address('admin')
    const [code_id, label, funds] = [data.integer('codeId'), data.text('label'), nativeCoins(coinsOf(data))]
    return makeWasmMessage({
      wasm: { instantiate: { admin, code_id, msg: data.json('message'), funds, label } },
    })
  },

  migrate(data) {
    const migrate = { contract_addr: data.address('contract'), new_code_id: data.integer('codeId') }
    return makeWasmMessage({ wasm: { migrate: { ...migrate, msg: data.json('msg', 'message') } } })
  },

  updateAdmin: (data) => ({
    wasm: { update_admin: { contract_addr: data.address('contract'), admin: data.address('newAdmin') } },
  }),

  custom: (data) => [data.json('message')].flat() as CosmosMsg[],

  manageMembers(data) {
    const { group } = daoOf(data).links
    if (!group) throw new Refusal('daoDao.noGroup')
    const add = data
      .list('toAdd')
      .map((row) => ({ addr: row.address('addr'), weight: row.integer('weight') }))
    const remove = data.list('toRemove').map((row) => row.address('addr'))
    return executeMsg(group, { update_members: { add, remove } })
  },

  manageStorageItems(data) {
    const valueKey = supports(daoOf(data).version, 'setItemValue') ? 'value' : 'addr'
    const [isSetting, key] = [data.flag('setting') ?? data.text('setting'), data.text('key')]
    const call = isSetting ? { set_item: { key, [valueKey]: data.text('value') } } : { remove_item: { key } }
    return executeMsg(data.scope.sender, call)
  },

  manageCw20: track('cw20'),
  manageCw721: track('cw721'),

  transferNft(data) {
    const [collection, token_id, to] = [
      data.address('collection'),
      data.text('tokenId'),
      data.address('recipient'),
    ]
    data.optional('smartContractMsg')
    if (!data.flag('executeSmartContract'))
      return executeMsg(collection, { transfer_nft: { recipient: to, token_id } })
    const msg = toBase64Json(data.json('smartContractMsg'))
    return executeMsg(collection, { send_nft: { contract: to, token_id, msg } })
  },

  burnNft: (data) => executeMsg(data.address('collection'), { burn: { token_id: data.text('tokenId') } }),

  // Built as protobuf, since DAO DAO's contracts are compiled without CosmWasm's staking messages.
  manageStaking(data) {
    const { sender: delegatorAddress, stakingDenom } = data.scope
    const type = data.text('type', 'stakeType')
    const of = (module: string, name: string, fields: object) => ({
      '@type': `/cosmos.${module}.v1beta1.${name}`,
      delegatorAddress,
      ...fields,
    })
    if (type === 'set_withdraw_address')
      return of('distribution', 'MsgSetWithdrawAddress', { withdrawAddress: data.address('withdrawAddress') })
    const validatorAddress = data.text('validator')
    if (type === 'withdraw_delegator_reward')
      return of('distribution', 'MsgWithdrawDelegatorReward', { validatorAddress })
    if (!stakingDenom) throw new Refusal('daoDao.noStaking')
    const [amount] = nativeCoins([data.payment(stakingDenom)])
    if (type === 'delegate') return of('staking', 'MsgDelegate', { validatorAddress, amount })
    if (type === 'undelegate') return of('staking', 'MsgUndelegate', { validatorAddress, amount })
    if (type !== 'redelegate') throw new Refusal('daoDao.missing', { field: 'type' })
    const validators = {
      validatorSrcAddress: validatorAddress,
      validatorDstAddress: data.text('toValidator'),
    }
    return of('staking', 'MsgBeginRedelegate', { ...validators, amount })
  },
}
