import type { TxEvent } from '../chain/events'
import { opensMessage } from '../chain/earlierInBlock'
import { sameToken } from '../cosmos/token'
import type { BalanceChange } from '../review/effects/Effects'

/** A share of a change of balance, and who is on its other side. */
type Side = { party?: string; amount: string }

/** What the bank emits around the two sides of a payment. */
export const isBankNoise = (event?: TxEvent) =>
  event !== undefined && (event.type === 'transfer' || (event.type === 'message' && !opensMessage(event)))

/**
 * The other side of the change that the event at `index` tells of. `changes` has those of
 * each event. A cw20 has one event for both sides. The bank has one for the spender, and then
 * one for each receiver: several, in a multi-send.
 */
export function otherSides(
  events: TxEvent[],
  changes: BalanceChange[][],
  index: number,
  own: BalanceChange,
): Side[] {
  const at = (place: number) =>
    changes[place]?.filter((one) => one !== own && sameToken(one.token, own.token))[0]
  const typeAt = (place: number) => events[place]?.type
  const whole = (party?: string) => [{ party, amount: own.delta }]

  if (typeAt(index) === 'coin_spent') {
    const sides: Side[] = []
    let rest = -BigInt(own.delta)
    for (
      let next = index + 1;
      rest > 0n && (typeAt(next) === 'coin_received' || isBankNoise(events[next]));
      next++
    ) {
      const got = at(next)
      if (!got) continue
      sides.push({ party: got.address, amount: `-${got.delta}` })
      rest -= BigInt(got.delta)
    }
    return rest === 0n ? sides : whole()
  }
  if (typeAt(index) !== 'coin_received') return whole(at(index)?.address)

  let received = BigInt(own.delta)
  let back = index - 1
  for (; typeAt(back) === 'coin_received' || isBankNoise(events[back]); back--)
    received += BigInt(at(back)?.delta ?? 0)
  const spent = typeAt(back) === 'coin_spent' ? at(back) : undefined
  let before = back - 1
  while (isBankNoise(events[before])) before--
  // With several spenders, nothing says whose coins these are.
  const isAlone = typeAt(before) !== 'coin_spent'
  return whole(spent && isAlone && received <= -BigInt(spent.delta) ? spent.address : undefined)
}
