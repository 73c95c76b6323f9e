import { opensMessage } from '../chain/earlierInBlock'
import { eventAttribute, type TxEvent } from '../chain/events'
import type { Tx } from '../chain/transactions'
import { addressPrefix } from '../cosmos/address'
import { type ModuleAccount, moduleAccounts } from '../names/moduleAccounts'
import type { BalanceChange } from '../review/effects/Effects'
import { readEffects } from '../review/effects/readEffects'
import { CallTracker } from './CallTracker'
import type {
  LedgerEntry,
  LedgerHistory,
  EntryOrigin,
  LedgerAccount,
  PaidCall,
  Unbonding,
} from './LedgerEntry'
import { isBankNoise, otherSides } from './otherSides'
import { isRefund } from './refunds'

type Found = Pick<Tx, 'hash' | 'height' | 'events'> & { memo?: string }

/** What transactions moved into and out of an account, each payment on its own. */
export function readEntries(
  txs: Found[],
  owner: LedgerAccount,
): Pick<LedgerHistory, 'entries' | 'unbondings'> {
  const modules = moduleAccounts(addressPrefix(owner.address))
  const read = txs.map((tx) => readTx(tx, owner, modules))
  return {
    entries: read.flatMap(({ entries }) => entries),
    unbondings: read.flatMap(({ unbondings }) => unbondings),
  }
}

function readTx(
  { hash, height, events, memo }: Found,
  owner: LedgerAccount,
  modules: Map<string, ModuleAccount>,
) {
  const { address } = owner
  const effects = events.map((event) => readEffects([event]))
  const changes = effects.map(({ balances }) => balances)
  const entries: LedgerEntry[] = []
  const unbondings: Unbonding[] = []
  let message = { signer: '', isAuthz: false }
  let proposal: string | undefined
  let isDirect = false
  let calls = new CallTracker(address)
  let spender: string | undefined

  for (const [index, event] of events.entries()) {
    if (opensMessage(event)) {
      const isAuthz = eventAttribute(event, 'action') === '/cosmos.authz.v1beta1.MsgExec'
      message = { signer: eventAttribute(event, 'sender') ?? '', isAuthz }
    }
    const executed = executedBy(event, owner)
    if (executed || opensMessage(event)) {
      proposal = executed
      // Trust the events only if a signer executed the proposal. A contract that did could emit more events,
      // which would look like the proposal's.
      isDirect = executed !== undefined && eventAttribute(event, 'sender') === message.signer
      calls = new CallTracker(address)
    }
    const own = changes[index] ?? []
    if (event.type !== 'coin_received') spender = own.find(({ delta }) => delta.startsWith('-'))?.address
    calls.see(event, own, spender)
    const origin = { hash, height, proposal }
    const isActing = proposal !== undefined || (owner.proposalModules.length === 0 && calls.hasRun(address))

    /** For an NFT, `amount` is its id. */
    const detailsOf = (isIn: boolean, party: string | undefined, amount: string) => {
      const granted = message.isAuthz && !isActing && event.type === 'coin_spent' ? message.signer : undefined
      const takenBy = isIn ? undefined : (allowanceUser(event) ?? granted)
      let call: PaidCall | undefined
      if (isIn) call = calls.receive(party, amount)
      else if (takenBy) call = isActing && calls.hasRun(takenBy) ? calls.pull(takenBy, index) : undefined
      else if (party && comesWithCall(events, index, party)) call = calls.pay(party, index)
      else calls.close()
      return {
        ...origin,
        party,
        ...(call && { call }),
        ...(takenBy && { takenBy }),
        // The memo of a relayer's or an executor's transaction says nothing about the payment.
        ...(memo && isIn && party === message.signer && { memo }),
        ...(isDirect && (call || !isIn) && { isOwnDoing: true as const }),
      }
    }

    for (const change of own.filter((one) => one.address === address)) {
      for (const { party, amount } of otherSides(events, changes, index, change)) {
        if (party === address) continue
        const cameBack =
          party && event.type === 'coin_received' && isRefund(events, index, party, addressPrefix(address))
        const kind = cameBack ? 'refund' : kindOf(change, party, modules.get(party ?? ''))
        entries.push({
          ...detailsOf(!amount.startsWith('-'), party, amount),
          kind,
          token: change.token,
          amount,
        })
      }
    }
    for (const { collection, tokenId, from, to } of effects[index]?.nfts ?? []) {
      if ((from === address) === (to === address)) continue
      const isIn = to === address
      const party = isIn ? from : to
      const kind = party ? 'transfer' : isIn ? 'mint' : 'burn'
      entries.push({ ...detailsOf(isIn, party, tokenId), kind, collection, tokenId, isIn })
    }
    unbondings.push(...readUnbonding(event, origin, address))
  }
  return { entries, unbondings }
}

function allowanceUser(event: TxEvent): string | undefined {
  const isByAllowance = event.type === 'wasm' && eventAttribute(event, 'action')?.endsWith('_from')
  return isByAllowance ? eventAttribute(event, 'by') : undefined
}

/**
 * Whether a payment is part of a contract call. A cw20 or NFT event then says `send`, and coins are followed
 * at once by the contract's run.
 */
function comesWithCall(events: TxEvent[], index: number, party: string): boolean {
  const event = events[index]
  if (event?.type === 'wasm') return /^send(_nft)?$/.test(eventAttribute(event, 'action') ?? '')
  let next = index + 2
  while (isBankNoise(events[next])) next++
  const run = events[next]
  return (
    (run?.type === 'execute' || run?.type === 'instantiate') &&
    eventAttribute(run, '_contract_address') === party
  )
}

function executedBy(event: TxEvent, { proposalModules }: LedgerAccount): string | undefined {
  if (event.type !== 'wasm' || eventAttribute(event, 'action') !== 'execute') return undefined
  const module = proposalModules.find(({ address }) => address === eventAttribute(event, '_contract_address'))
  return module && `${module.prefix}${eventAttribute(event, 'proposal_id') ?? ''}`
}

function kindOf(
  { token, delta }: BalanceChange,
  party?: string,
  module?: ModuleAccount,
): LedgerEntry['kind'] {
  const isOut = delta.startsWith('-')
  if (isOut && (module === 'bonded_tokens_pool' || module === 'not_bonded_tokens_pool')) return 'stake'
  if (isOut && module === 'fee_collector') return 'fee'
  if (!isOut && module === 'not_bonded_tokens_pool') return 'unbonded'
  if (!isOut && (module === 'distribution' || module === 'protocolpool')) return 'reward'
  if (!party && token.type === 'cw20') return isOut ? 'burn' : 'mint'
  return 'transfer'
}

function readUnbonding(event: TxEvent, origin: EntryOrigin, dao: string): Unbonding[] {
  const isCancelled = event.type === 'cancel_unbonding_delegation'
  if ((!isCancelled && event.type !== 'unbond') || eventAttribute(event, 'delegator') !== dao) return []
  const [, amount, denom] = /^(\d+)(\D.*)$/.exec(eventAttribute(event, 'amount') ?? '') ?? []
  if (!amount || !denom) return []
  const common = { ...origin, denom, validator: eventAttribute(event, 'validator') ?? '' }
  return isCancelled
    ? [{ ...common, amount: `-${amount}`, startHeight: Number(eventAttribute(event, 'creation_height')) }]
    : [
        {
          ...common,
          amount,
          startHeight: origin.height,
          endsAt: Date.parse(eventAttribute(event, 'completion_time') ?? ''),
        },
      ]
}
