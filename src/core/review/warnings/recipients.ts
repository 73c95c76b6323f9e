import { distinctBy } from '../../cosmos/distinctBy'
import { addressPrefix, isAddress, normalizeAddress } from '../../cosmos/address'
import { isIbcRecipient } from '../../cosmos/ibcRecipient'
import { textAt } from '../../cosmos/readJson'
import { undescribedToken } from '../../cosmos/token'
import { allNodes } from '../../read/MsgNode'
import { namedAddresses } from '../../read/namedAddresses'
import type { Facts } from '../Review'
import { statedTransfers } from '../../read/transfers'
import { defineCheck, type Details, stepCheck } from './defineCheck'

/**
 * People compare only the ends of an address. Two addresses share this many characters there
 * by chance once in 150 million.
 */
const SHARED_CHARACTERS = 6

/** One key for each way to take the shared characters from the start and the end. */
function endKeys(address: string): string[] {
  const prefix = addressPrefix(address)
  const data = address.slice(prefix.length + 1)
  return Array.from(
    { length: SHARED_CHARACTERS + 1 },
    (_, start) => `${prefix} ${data.slice(0, start)}…${data.slice(data.length - SHARED_CHARACTERS + start)}`,
  )
}

/** Whoever gets tokens, or something else that an action says that it gives. */
function recipients({ steps, tree }: Pick<Facts, 'steps' | 'tree'>): { path: number[]; to: string }[] {
  const paid = statedTransfers(steps).flatMap(({ path, to, kind }) =>
    to && kind !== 'call' ? [{ path, to }] : [],
  )
  const stated = allNodes(tree).flatMap(({ path, facts }) =>
    facts.map(({ address }) => ({ path, to: address })),
  )
  return [...paid, ...stated]
}

/** Any field may name who gains, so every address in a message is compared. */
function lookalikes(facts: Facts): Details[] {
  const { knownAddresses, namedInBooks = [], pastPayees = [], abroad } = facts
  const known = new Set(knownAddresses)
  // Compare with address books and past payees too, but do not trust them: an imitation may
  // have been paid or saved.
  const byEnds = new Map<string, string[]>()
  for (const address of new Set([...known, ...namedInBooks, ...pastPayees, ...(abroad?.accounts ?? [])]))
    for (const key of endKeys(address)) byEnds.set(key, [...(byEnds.get(key) ?? []), address])
  const named = facts.steps.flatMap((step) => namedAddresses(step).map((to) => ({ path: step.path, to })))
  const found = [...named, ...recipients(facts)].flatMap(({ path, to }) => {
    const like = known.has(to)
      ? undefined
      : endKeys(to)
          .flatMap((key) => byEnds.get(key) ?? [])
          .find((address) => address !== to)
    return like && isAddress(to) ? [{ path, to, like }] : []
  })
  // Report each address once, since an outer message also contains the addresses of its nested ones.
  return distinctBy(found, ({ path, to }) => `${path[0]} ${to}`)
}

function paymentsTo({ steps }: Facts, test: (to: string) => boolean): Details[] {
  return statedTransfers(steps).flatMap(({ kind, path, to }) =>
    to && kind !== 'call' && test(to) ? [{ path, to }] : [],
  )
}

export const RECIPIENT_CHECKS = [
  defineCheck('lookalikeRecipient', 'danger', lookalikes),
  defineCheck('recipientIsToken', 'danger', ({ steps, tokenContracts }) =>
    statedTransfers(steps)
      .filter(
        ({ kind, to = '', token }) => to === token.denom || (kind !== 'call' && tokenContracts.includes(to)),
      )
      .map(({ path, to }) => ({ path, to })),
  ),
  defineCheck('recipientIsModule', 'warning', (facts) =>
    paymentsTo(facts, (to) => to !== facts.sender && facts.ownContracts.includes(to)),
  ),
  defineCheck('unnoticedTransfer', 'warning', ({ steps, pools = [], tokens }) =>
    statedTransfers(steps)
      .filter(
        ({ kind, to, token }) =>
          kind === 'payment' && pools.some((one) => one.address === to && one.denom === token.denom),
      )
      .map(({ path, to, token, amount }) => ({
        path,
        contract: to,
        amount: { amount: String(amount), token: tokens.get(token.denom)?.token ?? undescribedToken(token) },
      })),
  ),
  defineCheck('noContract', 'warning', (facts) => {
    const isMade = (to: string) => facts.effects?.contracts.some(({ address }) => address === to)
    return paymentsTo(facts, (to) => facts.missingContracts.includes(to) && !isMade(to))
  }),
  stepCheck('badIbcRecipient', 'warning', ({ msg }) => {
    const to = textAt(msg, 'ibc', 'transfer', 'to_address')
    const hasMemo = Boolean(textAt(msg, 'ibc', 'transfer', 'memo'))
    return to !== undefined && !isIbcRecipient(normalizeAddress(to), hasMemo) && { to }
  }),
  defineCheck('recipientIsProposer', 'info', (facts) =>
    recipients(facts).filter(({ to }) => to === facts.proposer),
  ),
  defineCheck('fewVotersCompared', 'info', (facts) =>
    facts.knowsSomeVoters && recipients(facts).length > 0 ? [{}] : [],
  ),
]
