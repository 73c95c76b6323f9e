import { normalizeAddress } from '../../cosmos/address'
import { type Json, jsonAt } from '../../cosmos/json'
import type { TokenRef } from '../../cosmos/token'
import { integerAt, listAt, objectAt, textAt } from '../readJson'
import type { Step } from './Step'

/** Tokens that a message names. `to` is absent where they are burned, staked or given to a new contract. */
export type Transfer = {
  position: number
  kind: 'payment' | 'call' | 'stake' | 'mint' | 'other'
  /** Absent for a mint. */
  from?: string
  to?: string
  token: TokenRef
  amount: bigint
}

/** What the messages themselves say will move on this chain. Contracts may move more. */
export function statedTransfers(steps: Step[]): Transfer[] {
  return steps.filter((step) => !step.elsewhere).flatMap((step) => [...ofCoins(step), ...ofCw20(step)])
}

function ofCoins({ position, sender, msg, call, proto }: Step): Transfer[] {
  const moves = (kind: Transfer['kind'], coins: (Json | undefined)[], to?: string) =>
    coins.flatMap((coin): Transfer[] => {
      const [denom, amount] = [textAt(coin, 'denom'), integerAt(coin, 'amount')]
      if (!denom || !amount) return []
      const token = { type: 'native' as const, denom }
      return [{ position, kind, from: sender, to: to && normalizeAddress(to), token, amount }]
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

const CW20_CALLS = new Map<string, Transfer['kind']>([
  ['transfer', 'payment'],
  ['transfer_from', 'payment'],
  ['send', 'call'],
  ['send_from', 'call'],
  ['burn', 'other'],
  ['burn_from', 'other'],
  ['mint', 'mint'],
])

function ofCw20({ position, sender, call }: Step): Transfer[] {
  const kind = call && CW20_CALLS.get(call.name)
  const amount = integerAt(call?.args, 'amount')
  if (!call || !kind || !amount) return []
  const from = kind === 'mint' ? undefined : (textAt(call.args, 'owner') ?? sender)
  const to = textAt(call.args, 'recipient') ?? textAt(call.args, 'contract')
  return [{ position, kind, from, to, token: { type: 'cw20', denom: call.contract }, amount }]
}
