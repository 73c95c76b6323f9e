import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { queryAllBalances } from '../chain/bank'
import { queryLatestBlock } from '../chain/blocks'
import type { Client } from '../chain/client'
import type { ChainConfig } from '../chain/config'
import { nullIfAbsent } from '../chain/errors'
import { encodeRequest } from '../chain/moduleQuery'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryDelegations } from '../chain/staking'
import { queryCw20Balance, queryToken } from '../chain/tokens'
import { queryContractInfo } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { type CosmosMsg, executeMsg } from '../cosmos/cosmosMsg'
import { distinctBy } from '../cosmos/distinctBy'
import { isExpired } from '../cosmos/expiration'
import { textAt } from '../cosmos/readJson'
import { type Token, tokenKey } from '../cosmos/token'
import { inBatches } from '../history/inBatches'
import { askRemote, type RemoteAnswer } from '../remote/askRemote'
import { queryProxy } from '../remote/polytone'
import { mayPass } from '../remote/Unreached'
import { cw20Amount, fromCoins } from './amounts'
import type { Missed, Power, RemoteAccount, TokenAmount } from './Ours'
import { queryChainPowers } from './powers/chainPowers'
import { governanceOver, inListOrder, withId } from './powers/findPowers'
import type { Grant } from './powers/Grant'
import { startSearch } from './OursSearch'

/**
 * The most tokens that are described, since anyone can send an account any number. The rest
 * are shown in base units.
 */
const MOST_DESCRIBED = 100
/** How long a packet that takes a power back may wait for a relayer. */
const WEEK = 604_800n

/** What an account of ours holds on its own chain, and who else can take it there. */
export type RemoteHoldings = {
  chain: ChainConfig
  height: number
  /**
   * False if the note names an address that its voice does not run for the DAO. Nothing more is then read.
   */
  isConfirmed: boolean
  balances: TokenAmount[]
  staked: TokenAmount[]
  powers: Power[]
  /** The tokens that the amounts name. */
  tokens: Token[]
  missed: Missed[]
}

export function queryRemoteHoldings(
  home: Client,
  dao: string,
  account: RemoteAccount,
): Promise<RemoteAnswer<RemoteHoldings>> {
  const { address, via, voice = '' } = account
  return askRemote(home, account.connection, async ({ chain, rpc }, far) => {
    const isPolytone = account.kind === 'polytone'
    const [block, proxy] = await Promise.all([
      queryLatestBlock(rpc),
      isPolytone ? queryProxy(rpc, { note: via, voice, connection: far.remoteConnection }, dao) : null,
    ])
    const none = { chain, height: block.height, balances: [], staked: [], powers: [], tokens: [], missed: [] }
    if (isPolytone && proxy?.address !== address) return { ...none, isConfirmed: false }

    const [balances, staked, ofVoice] = await Promise.all([
      queryBalances(rpc, chain, address),
      queryStaked(rpc, address),
      isPolytone ? queryContractInfo(rpc, voice) : null,
    ])
    const search = startSearch(rpc, address, block)
    const atStake = [...balances, ...staked]
    const codeAdmin = (over: string, holder?: string | null): Grant[] =>
      holder ? [{ kind: 'codeAdmin', holder, over, isTotal: true, reachesRemote: address, atStake }] : []
    const grants = [
      ...codeAdmin(voice, ofVoice?.admin),
      ...codeAdmin(address, proxy?.admin),
      ...(await queryChainPowers(search, address, balances)),
      { ...governanceOver(address, chain.bech32Prefix), reachesRemote: address },
    ]
    const powers = grants
      // Leave out the account's own powers, since using them takes a vote.
      .filter(({ holder, expires }) => holder !== address && !(expires && isExpired(expires, block)))
      .map(({ revocation, atStake = [], ...grant }) => {
        const msgs = revocation?.by === address ? [sentAs(account, dao, revocation.msgs)] : undefined
        return withId({
          ...grant,
          isOutsider: true,
          through: [],
          atStake,
          revocation: msgs && { by: dao, msgs },
        })
      })
      .sort(inListOrder)

    const named = [...powers.flatMap(({ limit = [] }) => limit), ...staked, ...balances].map(
      ({ token }) => token,
    )
    const tokens = await inBatches(distinctBy(named, tokenKey).slice(0, MOST_DESCRIBED), (token) =>
      queryToken(rpc, chain, token),
    )
    return { ...none, isConfirmed: true, balances, staked, powers, tokens, missed: search.missed }
  })
}

/** Every coin, and the cw20s that the chain's settings list. Listed tokens come first. */
async function queryBalances(rpc: Rpc, { assets, bech32Prefix }: ChainConfig, address: string) {
  const listed = assets.map(({ denom }) => denom)
  const [coins, cw20s] = await Promise.all([
    queryAllBalances(rpc, address),
    inBatches(
      listed.filter((denom) => isAddress(denom, bech32Prefix)),
      async (token) => cw20Amount(token, BigInt((await queryCw20Balance(rpc, token, address)) ?? 0)),
    ),
  ])
  const rank = ({ token }: TokenAmount) => Number(!listed.includes(token.denom))
  return [...fromCoins(coins), ...cw20s.filter(({ amount }) => amount !== '0')].sort(
    (a, b) => rank(a) - rank(b),
  )
}

async function queryStaked(rpc: Rpc, address: string): Promise<TokenAmount[]> {
  const sums = new Map<string, bigint>()
  for (const { denom, amount } of (await nullIfAbsent(queryDelegations(rpc, address))) ?? [])
    sums.set(denom, (sums.get(denom) ?? 0n) + BigInt(amount))
  return fromCoins([...sums].map(([denom, amount]) => ({ denom, amount: String(amount) })))
}

/** The DAO's message that has an account send these protobuf messages. */
function sentAs({ kind, via }: RemoteAccount, dao: string, msgs: CosmosMsg[]): CosmosMsg {
  if (kind === 'polytone') return executeMsg(via, { execute: { msgs, timeout_seconds: String(WEEK) } })
  const packed = msgs.map((msg) => ({
    1: textAt(msg, 'stargate', 'type_url'),
    2: fromBase64(textAt(msg, 'stargate', 'value') ?? ''),
  }))
  const sendTx = encodeRequest({ 1: dao, 2: via, 3: { 1: 1, 2: { 1: packed } }, 4: WEEK * 1_000_000_000n })
  const type = '/ibc.applications.interchain_accounts.controller.v1.MsgSendTx'
  return { stargate: { type_url: type, value: toBase64(sendTx.finish()) } }
}

/** Whether the other chain's node left something unanswered that a retry may get. */
export function isUnanswered({ value, unreached }: RemoteAnswer<RemoteHoldings>): boolean {
  return mayPass(unreached) || Boolean(value?.missed.some(({ code }) => code === 'unanswered'))
}
