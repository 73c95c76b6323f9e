import { eventAttribute, type TxEvent } from '../chain/events'
import type { Tx } from '../chain/transactions'
import { addressPrefix } from '../cosmos/address'
import { sameToken } from '../cosmos/token'
import type { Dao } from '../daos/types'
import { type ModuleAccount, moduleAccounts } from '../names/moduleAccounts'
import type { BalanceChange } from '../review/effects/Effects'
import { readEffects } from '../review/effects/readEffects'
import type { Entry, History, Origin, Unbonding } from './Entry'

type Owner = Pick<Dao, 'address' | 'proposalModules'>

/** What transactions moved into and out of a DAO, each payment on its own. */
export function readEntries(txs: Tx[], dao: Owner): Pick<History, 'entries' | 'unbondings'> {
  const modules = moduleAccounts(addressPrefix(dao.address))
  const entries: Entry[] = []
  const unbondings: Unbonding[] = []
  for (const { hash, height, events } of txs) {
    const effects = events.map((event) => readEffects([event]))
    let running: { proposal: string; message?: string } | undefined
    for (const [index, event] of events.entries()) {
      const message = eventAttribute(event, 'msg_index')
      const executed = executedBy(event, dao)
      if (executed) running = { proposal: executed, message }
      const origin = { hash, height, proposal: running?.message === message ? running?.proposal : undefined }

      // The bank tells of the two sides of a payment in two events, one after the other. A cw20 has one for both.
      const otherSide = index + (event.type === 'coin_spent' ? 1 : event.type === 'coin_received' ? -1 : 0)
      for (const change of effects[index]?.balances ?? []) {
        if (change.address !== dao.address) continue
        const party = effects[otherSide]?.balances.find((other) => mirrors(change, other))?.address
        const kind = kindOf(change, party, modules.get(party ?? ''))
        entries.push({ ...origin, kind, party, token: change.token, amount: change.delta })
      }
      for (const { collection, tokenId, from, to } of effects[index]?.nfts ?? []) {
        if ((from === dao.address) === (to === dao.address)) continue
        const isIn = to === dao.address
        const party = isIn ? from : to
        entries.push({
          ...origin,
          kind: party ? 'transfer' : isIn ? 'mint' : 'burn',
          party,
          collection,
          tokenId,
          isIn,
        })
      }
      unbondings.push(...readUnbonding(event, origin, dao.address))
    }
  }
  return { entries, unbondings }
}

function executedBy(event: TxEvent, { proposalModules }: Owner): string | undefined {
  if (event.type !== 'wasm' || eventAttribute(event, 'action') !== 'execute') return undefined
  const module = proposalModules.find(({ address }) => address === eventAttribute(event, '_contract_address'))
  return module && `${module.prefix}${eventAttribute(event, 'proposal_id') ?? ''}`
}

function mirrors(change: BalanceChange, other: BalanceChange): boolean {
  return sameToken(change.token, other.token) && BigInt(change.delta) === -BigInt(other.delta)
}

function kindOf({ token, delta }: BalanceChange, party?: string, module?: ModuleAccount): Entry['kind'] {
  const isOut = delta.startsWith('-')
  if (isOut && (module === 'bonded_tokens_pool' || module === 'not_bonded_tokens_pool')) return 'stake'
  if (isOut && module === 'fee_collector') return 'fee'
  if (!isOut && module === 'distribution') return 'reward'
  if (!party && token.type === 'cw20') return isOut ? 'burn' : 'mint'
  return 'transfer'
}

function readUnbonding(event: TxEvent, origin: Origin, dao: string): Unbonding[] {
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
