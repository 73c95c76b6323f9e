import { eventAttribute, type TxEvent } from '../../chain/events'
import { isBaseUnits } from '../../cosmos/amount'
import { tokenKey, type TokenRef } from '../../cosmos/token'
import type { BalanceChange, ContractChange, Effects, NftMove, StakeMove } from './Effects'

type Entry = { address: string; token: TokenRef; amount: bigint }

/**
 * The effects that a list of events shows. The chain marks each contract's events with its address, so a
 * contract can only report on its own token.
 */
export function readEffects(events: TxEvent[]): Effects {
  return {
    balances: net(events.flatMap((event) => [...nativeEntries(event), ...cw20Entries(event)])),
    nfts: events.flatMap(nftMoves),
    contracts: events.flatMap(contractChanges),
    stake: events.flatMap(stakeMoves),
  }
}

export function net(entries: Entry[]): BalanceChange[] {
  const sums = new Map<string, Entry>()
  for (const entry of entries) {
    const key = `${entry.address} ${tokenKey(entry.token)}`
    sums.set(key, { ...entry, amount: entry.amount + (sums.get(key)?.amount ?? 0n) })
  }
  return [...sums.values()]
    .filter(({ amount }) => amount !== 0n)
    .map(({ address, token, amount }) => ({ address, token, delta: amount.toString() }))
}

function readCoins(text = ''): { denom: string; amount: string }[] {
  return text.split(',').flatMap((coin) => {
    const [, amount, denom = ''] = /^(\d+)(.*)$/.exec(coin) ?? []
    return amount ? [{ denom, amount }] : []
  })
}

/** `transfer` events leave out mints, burns and delegations. These two cover every change of a balance. */
function nativeEntries(event: TxEvent): Entry[] {
  const isSpent = event.type === 'coin_spent'
  if (!isSpent && event.type !== 'coin_received') return []
  const address = eventAttribute(event, isSpent ? 'spender' : 'receiver')?.toLowerCase() ?? ''
  return readCoins(eventAttribute(event, 'amount')).map(({ denom, amount }) => ({
    address,
    token: { type: 'native', denom },
    amount: isSpent ? -BigInt(amount) : BigInt(amount),
  }))
}

function contractAction(event: TxEvent) {
  const contract = event.type === 'wasm' ? eventAttribute(event, '_contract_address') : undefined
  return { contract: contract ?? '', action: (contract && eventAttribute(event, 'action')) ?? '' }
}

function cw20Entries(event: TxEvent): Entry[] {
  const { contract, action } = contractAction(event)
  const amount = eventAttribute(event, 'amount')
  if (!/^(mint|(transfer|send|burn)(_from)?)$/.test(action) || !isBaseUnits(amount)) return []
  const token = { type: 'cw20' as const, denom: contract }
  const from = action === 'mint' ? undefined : eventAttribute(event, 'from')
  const to = action.startsWith('burn') ? undefined : eventAttribute(event, 'to')
  return [
    ...(from ? [{ address: from, token, amount: -BigInt(amount) }] : []),
    ...(to ? [{ address: to, token, amount: BigInt(amount) }] : []),
  ]
}

function nftMoves(event: TxEvent): NftMove[] {
  const { contract: collection, action } = contractAction(event)
  const tokenId = eventAttribute(event, 'token_id')
  if (tokenId === undefined) return []
  const from = eventAttribute(event, 'sender')
  if (action === 'mint') return [{ collection, tokenId, to: eventAttribute(event, 'owner') }]
  if (action === 'burn') return [{ collection, tokenId, from }]
  if (action !== 'transfer_nft' && action !== 'send_nft') return []
  return [{ collection, tokenId, from, to: eventAttribute(event, 'recipient') }]
}

function contractChanges(event: TxEvent): ContractChange[] {
  if (event.type !== 'instantiate' && event.type !== 'migrate') return []
  const address = eventAttribute(event, '_contract_address') ?? ''
  return [{ kind: event.type, address, codeId: eventAttribute(event, 'code_id') ?? '' }]
}

function stakeMoves(event: TxEvent): StakeMove[] {
  const kind = event.type
  if (kind !== 'delegate' && kind !== 'unbond' && kind !== 'redelegate') return []
  const validator = eventAttribute(event, 'validator')
  const from = kind === 'unbond' ? validator : eventAttribute(event, 'source_validator')
  const to = kind === 'delegate' ? validator : eventAttribute(event, 'destination_validator')
  return readCoins(eventAttribute(event, 'amount')).map((coin) => ({ kind, ...coin, from, to }))
}
