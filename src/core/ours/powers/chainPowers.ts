import { fromUtf8, toBase64 } from '@cosmjs/encoding'
import { nullIfAbsent } from '../../chain/errors'
import { queryDenomAdmin } from '../../chain/denomAdmin'
import { encodeRequest, moduleList, moduleQuery, textAt } from '../../chain/moduleQuery'
import { bytesField, bytesFields, uint64Field } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { traitsOf } from '../../chain/traits'
import type { Expiration } from '../../cosmos/expiration'
import { coinsAmong, fromCoins, upTo } from '../amounts'
import type { Revocation, TokenAmount } from '../Ours'
import type { OursSearch } from '../OursSearch'
import type { Grant } from './Grant'

const SEND = '/cosmos.bank.v1beta1.MsgSend'
const EXECUTE = '/cosmwasm.wasm.v1.MsgExecuteContract'
const TRANSFER = '/ibc.applications.transfer.v1.MsgTransfer'
/** Whoever may send one of these for an account can have it send anything. */
const TOTAL = [EXECUTE, '/cosmos.authz.v1beta1.MsgGrant', '/cosmos.authz.v1beta1.MsgExec']

/** The message that each kind of authorization is for. A grant is revoked by that message's type. */
const AUTHORIZED: Record<string, string> = {
  '/cosmos.bank.v1beta1.SendAuthorization': SEND,
  '/cosmwasm.wasm.v1.ContractExecutionAuthorization': EXECUTE,
  '/cosmwasm.wasm.v1.ContractMigrationAuthorization': '/cosmwasm.wasm.v1.MsgMigrateContract',
  '/cosmwasm.wasm.v1.StoreCodeAuthorization': '/cosmwasm.wasm.v1.MsgStoreCode',
  '/ibc.applications.transfer.v1.TransferAuthorization': TRANSFER,
}
const STAKING = ['MsgDelegate', 'MsgUndelegate', 'MsgBeginRedelegate', 'MsgCancelUnbondingDelegation']
const MOST_DENOMS = 30

/**
 * What the chain's own modules let others do for an account. A chain without a module has none of its powers.
 */
export async function queryChainPowers(
  search: OursSearch,
  over: string,
  balances: TokenAmount[],
): Promise<Grant[]> {
  const readers = [queryAuthz, queryFeeGrants, queryRewardsRecipient, queryDenomAdmins]
  const found = await Promise.all(
    readers.map((query) => search.attempt(over, (rpc) => nullIfAbsent(query(rpc, over, balances, search)))),
  )
  return found.flatMap((grants) => grants ?? [])
}

function bySending(by: string, typeUrl: string, fields: Record<number, string>): Revocation {
  return { by, msgs: [{ stargate: { type_url: typeUrl, value: toBase64(encodeRequest(fields).finish()) } }] }
}

function limitAt(message: Uint8Array, field: number): TokenAmount[] | undefined {
  const coins = bytesFields(message, field).map((coin) => ({
    denom: textAt(coin, 1),
    amount: textAt(coin, 2),
  }))
  return coins.length > 0 ? fromCoins(coins) : undefined
}

function expiryAt(message: Uint8Array, field: number): Expiration | undefined {
  const seconds = uint64Field(bytesField(message, field), 1)
  return seconds > 0n ? { at_time: String(seconds * 1_000_000_000n) } : undefined
}

async function queryAuthz(rpc: Rpc, over: string, balances: TokenAmount[]): Promise<Grant[]> {
  const grants = await moduleList(rpc, '/cosmos.authz.v1beta1.Query/GranterGrants', { 1: over }, 2)
  return grants.map((grant) => {
    const [holder, type, terms] = [textAt(grant, 2), textAt(grant, 3, 1), bytesField(bytesField(grant, 3), 2)]
    const isGeneric = type === '/cosmos.authz.v1beta1.GenericAuthorization'
    const staking = type.endsWith('.StakeAuthorization') && STAKING[Number(uint64Field(terms, 4)) - 1]
    const message = isGeneric
      ? textAt(terms, 1)
      : staking
        ? `/cosmos.staking.v1beta1.${staking}`
        : AUTHORIZED[type]
    const isTotal = isGeneric && TOTAL.includes(message ?? '')
    const limit = message === SEND && !isGeneric ? limitAt(terms, 1) : undefined
    const movesCoins = [SEND, EXECUTE, TRANSFER, '/cosmos.bank.v1beta1.MsgMultiSend'].includes(message ?? '')
    return {
      kind: 'authz',
      holder,
      over,
      detail: message ?? type,
      isTotal: isTotal || undefined,
      limit,
      atStake: limit ? upTo(limit, balances) : isTotal ? balances : movesCoins ? coinsAmong(balances) : [],
      expires: expiryAt(grant, 4),
      revocation: message
        ? bySending(over, '/cosmos.authz.v1beta1.MsgRevoke', { 1: over, 2: holder, 3: message })
        : undefined,
    }
  })
}

async function queryFeeGrants(rpc: Rpc, over: string, balances: TokenAmount[]): Promise<Grant[]> {
  const grants = await moduleList(rpc, '/cosmos.feegrant.v1beta1.Query/AllowancesByGranter', { 1: over }, 2)
  return grants.map((grant) => {
    const [holder, basic] = [textAt(grant, 2), basicAllowance(bytesField(grant, 3))]
    const limit = limitAt(basic, 1)
    return {
      kind: 'feeGrant',
      holder,
      over,
      limit,
      atStake: limit ? upTo(limit, balances) : coinsAmong(balances),
      expires: expiryAt(basic, 2),
      revocation: bySending(over, '/cosmos.feegrant.v1beta1.MsgRevokeAllowance', { 1: over, 2: holder }),
    }
  })
}

/** The other kinds of allowance wrap a basic one, which has the total and the end. */
function basicAllowance(packed: Uint8Array): Uint8Array {
  const [type, value] = [textAt(packed, 1), bytesField(packed, 2)]
  if (type.endsWith('.AllowedMsgAllowance')) return basicAllowance(bytesField(value, 1))
  if (type.endsWith('.PeriodicAllowance')) return bytesField(value, 1)
  return type.endsWith('.BasicAllowance') ? value : new Uint8Array()
}

async function queryRewardsRecipient(rpc: Rpc, over: string): Promise<Grant[]> {
  const holder = textAt(
    await moduleQuery(rpc, '/cosmos.distribution.v1beta1.Query/DelegatorWithdrawAddress', { 1: over }),
    1,
  )
  const revocation = bySending(over, '/cosmos.distribution.v1beta1.MsgSetWithdrawAddress', {
    1: over,
    2: over,
  })
  return holder && holder !== over ? [{ kind: 'rewardsRecipient', holder, over, revocation }] : []
}

/** Who mints the token factory's denoms that this account made. */
async function queryDenomAdmins(
  rpc: Rpc,
  over: string,
  balances: TokenAmount[],
  { missed }: OursSearch,
): Promise<Grant[]> {
  const { tokenFactory } = traitsOf(rpc.chainId)
  const made = bytesFields(await moduleQuery(rpc, `/${tokenFactory}.Query/DenomsFromCreator`, { 1: over }), 1)
  if (made.length > MOST_DENOMS) missed.push({ code: 'list', subject: over })
  const grants = made.slice(0, MOST_DENOMS).map(async (bytes): Promise<Grant[]> => {
    const asset = fromUtf8(bytes, true)
    const holder = await queryDenomAdmin(rpc, asset)
    const atStake = balances.filter(({ token }) => token.denom === asset)
    const revocation = bySending(holder, `/${tokenFactory}.MsgChangeAdmin`, { 1: holder, 2: asset, 3: over })
    return holder && holder !== over ? [{ kind: 'minter', holder, over, asset, atStake, revocation }] : []
  })
  return (await Promise.all(grants)).flat()
}
