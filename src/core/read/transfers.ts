import { addressPrefix, isAddress, normalizeAddress } from '../cosmos/address'
import { type Json, jsonAt, listAt } from '../cosmos/json'
import type { TokenRef } from '../cosmos/token'
import { integerAt, objectAt, textAt } from '../cosmos/readJson'
import { moduleAccounts } from '../names/moduleAccounts'
import type { Step } from './Step'

/** Tokens that a message names. `to` is absent where they are burned, staked or given to a new contract. */
export type Transfer = {
  position: number
  path: number[]
  kind: 'payment' | 'call' | 'stake' | 'mint' | 'other'
  /** Absent for a mint. */
  from?: string
  to?: string
  /** A token factory issuer's coins are identified by the issuer's address, as if it were a cw20. */
  token: TokenRef
  amount: bigint
}

/** What the messages themselves say will move on this chain. Contracts may move more. */
export function statedTransfers(steps: Step[]): Transfer[] {
  return steps
    .filter((step) => !step.elsewhere)
    .flatMap((step) => [
      ...ofCoins(step),
      ...ofPoolSpend(step),
      ...ofTokenFactory(step),
      ...ofTokenCall(step),
    ])
}

function ofCoins({ position, path, sender, msg, call, proto }: Step): Transfer[] {
  const moves = (kind: Transfer['kind'], coins: (Json | undefined)[], to?: string) =>
    coins.flatMap((coin): Transfer[] => {
      const [denom, amount] = [textAt(coin, 'denom'), integerAt(coin, 'amount')]
      if (!denom || !amount) return []
      const token = { type: 'native' as const, denom }
      return [{ position, path, kind, from: sender, to: to && normalizeAddress(to), token, amount }]
    })
  const send = objectAt(msg, 'bank', 'send')
  const outputs = proto?.typeUrl.endsWith('.MsgMultiSend') ? listAt(proto.value, 'outputs') : []

  return [
    ...moves('payment', listAt(send, 'amount'), textAt(send, 'to_address')),
    ...outputs.flatMap((output) => moves('payment', listAt(output, 'coins'), textAt(output, 'address'))),
    ...moves('call', listAt(msg, 'wasm', 'execute', 'funds'), call?.contract),
    ...moves('stake', [jsonAt(msg, 'staking', 'delegate', 'amount')]),
    ...moves('other', [
      ...listAt(msg, 'bank', 'burn', 'amount'),
      ...listAt(msg, 'wasm', 'instantiate', 'funds'),
      ...listAt(msg, 'wasm', 'instantiate2', 'funds'),
      ...listAt(msg, 'distribution', 'fund_community_pool', 'amount'),
      jsonAt(msg, 'ibc', 'transfer', 'amount'),
    ]),
  ]
}

/** A community pool spend, which the chain's governance signs and the module that keeps the pool pays. */
function ofPoolSpend(step: Step): Transfer[] {
  const { proto, sender } = step
  const spend = proto?.typeUrl.endsWith('.MsgExecLegacyContent')
    ? jsonAt(proto.value, 'content')
    : proto?.value
  const module = /^\/cosmos\.(distribution|protocolpool)\.\w+\.(Msg)?CommunityPoolSpend/.exec(
    textAt(spend, '@type') ?? '',
  )?.[1]
  if (!module || !isAddress(sender)) return []
  const [pool = ''] = [...moduleAccounts(addressPrefix(sender))].find(([, name]) => name === module) ?? []
  const send = { to_address: textAt(spend, 'recipient'), amount: listAt(spend, 'amount') }
  return ofCoins({ ...step, sender: pool, msg: { bank: { send } } })
}

function ofTokenFactory({ position, path, sender, proto }: Step): Transfer[] {
  const name = /\.tokenfactory\.\w+\.(MsgMint|MsgForceTransfer)$/.exec(proto?.typeUrl ?? '')?.[1]
  const [denom, amount] = [
    textAt(proto?.value, 'amount', 'denom'),
    integerAt(proto?.value, 'amount', 'amount'),
  ]
  if (!name || !denom || !amount) return []
  const address = (field: string) => normalizeAddress(textAt(proto?.value, field) || sender)
  const move = { position, path, token: { type: 'native' as const, denom }, amount }
  if (name === 'MsgMint') return [{ ...move, kind: 'mint', to: address('mintToAddress') }]
  return [
    { ...move, kind: 'payment', from: address('transferFromAddress'), to: address('transferToAddress') },
  ]
}

/**
 * The fields that each call of a cw20, or of a token factory's issuer, reads. A contract may
 * ignore any other.
 */
const TOKEN_CALLS = new Map<string, { kind: Transfer['kind']; from?: string; to: string[] }>([
  ['transfer', { kind: 'payment', to: ['recipient'] }],
  ['transfer_from', { kind: 'payment', from: 'owner', to: ['recipient'] }],
  ['force_transfer', { kind: 'payment', from: 'from_address', to: ['to_address'] }],
  ['send', { kind: 'call', to: ['contract'] }],
  ['send_from', { kind: 'call', from: 'owner', to: ['contract'] }],
  ['burn', { kind: 'other', to: [] }],
  ['burn_from', { kind: 'other', from: 'owner', to: [] }],
  ['mint', { kind: 'mint', to: ['recipient', 'to_address'] }],
])

function ofTokenCall({ position, path, sender, call }: Step): Transfer[] {
  const fields = call && TOKEN_CALLS.get(call.name)
  const amount = integerAt(call?.args, 'amount')
  if (!call || !fields || !amount) return []
  const { kind } = fields
  const from = kind === 'mint' ? undefined : ((fields.from && textAt(call.args, fields.from)) ?? sender)
  const move: Transfer = { position, path, kind, from, token: { type: 'cw20', denom: call.contract }, amount }
  const named = new Set(fields.to.flatMap((field) => textAt(call.args, field) ?? []))
  return named.size > 0 ? [...named].map((to) => ({ ...move, to })) : [move]
}
