import type { Block } from '../../cosmos/expiration'
import type { ChangedEntry, Leaf } from './entries'
import type { ActionEvidence, Evidence, Flow } from './Evidence'
import { isWallet } from './OursInReview'
import { abs, isTime, type Quantity } from './quantities'

/** How an action changes what an address has in one entry. `size` is the largest step of a number in it. */
export type HoldingChange = {
  entry: ChangedEntry
  holder: string
  grows: boolean
  shrinks: boolean
  size?: Quantity
  /** The old and the new value, where just one number moves. */
  only?: { from: Quantity; to: Quantity }
}

/** Whether the contract is ours in any way, so that changes to it must be accounted for. */
export const isOurs = ({ sender, ours }: Evidence, address: string) => address === sender || ours.has(address)

/** Whether tokens that go to this address stay ours, judged by the chain's state alone. */
export function isTrusted({ sender, ours }: Evidence, address: string): boolean {
  const contract = ours.get(address)
  return address === sender || (contract !== undefined && contract.isVouched && !contract.isShared)
}

/** Whether the address can spend and hold positions: the sender, or a wallet or sub DAO of ours. */
export function isOurWallet({ sender, ours }: Evidence, address: string): boolean {
  const contract = ours.get(address)
  return address === sender || (contract !== undefined && isWallet(contract))
}

/** Whether an entry is a cw20's record of a balance, or a snapshot of one, which the flows already show. */
export function isBalance(
  { flows }: ActionEvidence,
  { contract, keyAddresses, after, before }: ChangedEntry,
): boolean {
  const [holder] = keyAddresses
  const isOneNumber = [before, after].every((leaves) => leaves.length <= 1 && leaves.every(isNumber))
  return (
    isOneNumber &&
    keyAddresses.length === 1 &&
    flows.some(({ address, token }) => token.denom === contract && address === holder)
  )
}

const isNumber = ({ quantity }: Leaf) => quantity !== undefined

function movementOf(entry: ChangedEntry, holder: string, block: Block): HoldingChange {
  const times = new Set(
    [...entry.before, ...entry.after]
      .filter(({ quantity = 0n }) => isTime(quantity, block))
      .map(({ id }) => id),
  )
  const counted = (leaves: Leaf[]) =>
    leaves.filter(({ holders, id }) => holders.includes(holder) && !times.has(id))
  const [before, after] = [counted(entry.before), counted(entry.after)]
  const numbers = (leaves: Leaf[]) =>
    new Map(leaves.filter(isNumber).map(({ id, quantity = 0n }) => [id, quantity]))
  const [old, next] = [numbers(before), numbers(after)]
  const values = [...new Set([...old.keys(), ...next.keys()])].map((id) => ({
    from: old.get(id) ?? 0n,
    to: next.get(id) ?? 0n,
  }))
  const steps = values.map(({ from, to }) => to - from)
  if (steps.length === 0) {
    return { entry, holder, grows: after.length > before.length, shrinks: after.length < before.length }
  }
  const size = steps.map(abs).reduce((most, step) => (step > most ? step : most))
  const [grows, shrinks] = [steps.some((step) => step > 0n), steps.some((step) => step < 0n)]
  const moved = values.filter(({ from, to }) => from !== to)
  return { entry, holder, grows, shrinks, size, only: moved.length === 1 ? moved[0] : undefined }
}

const cache = new WeakMap<ActionEvidence, HoldingChange[]>()

/**
 * How the action changes what each address has inside contracts. The settings of our own
 * contracts are left out.
 */
export function movements(evidence: Evidence, action: ActionEvidence): HoldingChange[] {
  const found =
    cache.get(action) ??
    action.entries
      .filter((entry) => entry.key !== undefined && !isBalance(action, entry))
      .flatMap((entry) => {
        const leaves = [...entry.before, ...entry.after].filter(
          ({ isListed }) => entry.isKeyed || isListed || !isOurs(evidence, entry.contract),
        )
        const holders = new Set(leaves.flatMap((leaf) => leaf.holders))
        return [...holders].map((holder) => movementOf(entry, holder, evidence.block))
      })
      .filter(({ grows, shrinks }) => grows || shrinks)
  cache.set(action, found)
  return found
}

/**
 * An entry under two addresses, in a token that moves, is an allowance that is being used and not a position.
 */
const isAllowanceUse = ({ flows }: ActionEvidence, { contract, keyAddresses }: ChangedEntry) =>
  keyAddresses.length > 1 && flows.some(({ token }) => token.denom === contract)

/** What our wallets give and get in one action. */
export function exchangeOf(evidence: Evidence, action: ActionEvidence) {
  const own = action.flows.filter(({ address }) => isOurWallet(evidence, address))
  const net = new Map<string, Flow>()
  for (const flow of own) {
    const earlier = net.get(flow.token.denom)
    net.set(flow.token.denom, { ...(earlier ?? flow), delta: flow.delta + (earlier?.delta ?? 0n) })
  }
  const positions = movements(evidence, action).filter(
    ({ holder, entry }) => isOurWallet(evidence, holder) && !isAllowanceUse(action, entry),
  )
  const got = [...net.values()].filter(({ delta }) => delta > 0n)
  const grown = positions.filter(({ grows }) => grows)
  return {
    paid: [...net.values()].filter(({ delta }) => delta < 0n),
    got,
    grown,
    shrunk: positions.filter(({ shrinks }) => shrinks),
    comesBack: got.length > 0 || grown.length > 0,
  }
}
