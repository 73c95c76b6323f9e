import { BLOCK_SECONDS, durationSeconds } from '../../cosmos/expiration'
import { type Json, jsonAt, stringifyJson } from '../../cosmos/json'
import { integerAt } from '../../cosmos/readJson'
import { type Facts, mayStillRun } from '../Review'
import { allSteps } from '../../read/MsgNode'
import type { Step } from '../../read/Step'
import { stepCheck } from './defineCheck'

/** Time for someone to execute, and for a relayer to deliver. A wallet sends at once. */
const MARGIN_MS = { dao: 3_600_000, wallet: 60_000 }
/** The last moment that a `Date` can hold. */
const MAX_MS = 8.64e15

const millis = (nanos?: bigint) => (nanos ? Number(nanos / 1_000_000n) : undefined)

function expirationMillis(expiration: Json | undefined, { block }: Facts): number | undefined {
  const height = integerAt(expiration, 'at_height')
  if (height === undefined) return millis(integerAt(expiration, 'at_time'))
  return block.height > 0 ? block.time + (Number(height) - block.height) * BLOCK_SECONDS * 1000 : undefined
}

const durationMillis = (duration: Json | undefined) => durationSeconds(duration) * 1000

/** When an IBC transfer, a grant or an allowance stops being valid. */
function deadline({ msg, call, proto, elsewhere }: Step, facts: Facts): number | undefined {
  if (!mayStillRun(facts.stage)) return undefined
  const nanos =
    integerAt(msg, 'ibc', 'transfer', 'timeout', 'timestamp') ??
    integerAt(msg, 'ibc', 'send_packet', 'timeout', 'timestamp') ??
    integerAt(proto?.value, 'grant', 'expiration') ??
    integerAt(proto?.value, 'allowance', 'expiration')
  const expires = jsonAt(call?.args, 'expires') ?? jsonAt(call?.args, 'transfer_ownership', 'expiry')
  // A deadline given as a height is ignored on another chain, whose block numbers differ.
  if (elsewhere) return millis(nanos ?? integerAt(expires, 'at_time'))
  return millis(nanos) ?? expirationMillis(expires, facts)
}

/** When the vote and any timelock will be over, if they take as long as they may. */
function executableAt(facts: Facts): number {
  const { stage, block, governance, module } = facts
  if (stage.name === 'voting') {
    return (expirationMillis(stage.ends, facts) ?? block.time) + durationMillis(stage.timelock)
  }
  if (stage.name !== 'draft') return block.time
  const config = governance?.modules.find(({ address }) => address === module?.address)?.config
  const waits = [config?.max_voting_period, jsonAt(config, 'veto', 'timelock_duration')]
  return waits.reduce((time: number, wait) => time + durationMillis(wait), block.time)
}

/**
 * Whether the proposal itself names a step's deadline. A contract that sends a packet, as Polytone's note
 * does, often adds a duration to the time of execution, and no vote can outlast that.
 */
function isStated({ position, call }: Step, time: number, { tree }: Facts): boolean {
  const stated = stringifyJson(allSteps(tree).filter((step) => step.position === position))
  const height = /"at_height":"?(\d+)/.exec(stringifyJson(call?.args ?? null))?.[1]
  return stated.includes(height ?? String(Math.floor(time / 1000)))
}

const date = (time: number) => ({ time: Math.min(Math.max(time, 0), MAX_MS) })

export const TIMEOUT_CHECKS = [
  stepCheck('timeoutPassed', 'danger', (step, facts) => {
    const time = deadline(step, facts)
    return time !== undefined && time <= facts.block.time && { date: date(time) }
  }),
  stepCheck('timeoutNear', 'warning', (step, facts) => {
    const time = deadline(step, facts)
    if (time === undefined || time <= facts.block.time) return undefined
    const ready = Math.max(executableAt(facts), facts.block.time)
    const context = facts.sender && !facts.dao ? 'wallet' : undefined
    if (time >= ready + MARGIN_MS[context ?? 'dao'] || !isStated(step, time, facts)) return undefined
    return time < ready
      ? { context: 'vote', date: date(time), ready: date(ready) }
      : { context, date: date(time) }
  }),
]
