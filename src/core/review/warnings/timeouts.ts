import i18next from 'i18next'
import { type Json, jsonAt } from '../../cosmos/json'
import { integerAt } from '../../cosmos/readJson'
import { type Facts, mayStillRun } from '../Review'
import type { Step } from '../steps/Step'
import { stepCheck } from './defineCheck'

/** About right for most chains, and only used to tell whether a deadline is near. */
const BLOCK_MS = 6_000
/** Time for someone to execute, and for a relayer to deliver. A wallet sends at once. */
const MARGIN_MS = { dao: 3_600_000, wallet: 60_000 }
/** The last moment that a `Date` can hold. */
const MAX_MS = 8.64e15

const millis = (nanos?: bigint) => (nanos ? Number(nanos / 1_000_000n) : undefined)

function expirationMillis(expiration: Json | undefined, { block }: Facts): number | undefined {
  const height = integerAt(expiration, 'at_height')
  if (height === undefined) return millis(integerAt(expiration, 'at_time'))
  return block.height > 0 ? block.time + (Number(height) - block.height) * BLOCK_MS : undefined
}

function durationMillis(duration: Json | undefined): number {
  return (
    Number(integerAt(duration, 'time') ?? 0) * 1000 + Number(integerAt(duration, 'height') ?? 0) * BLOCK_MS
  )
}

/** When an IBC transfer, a grant or an allowance stops being valid. */
function deadline({ msg, call, proto, elsewhere }: Step, facts: Facts): number | undefined {
  if (!mayStillRun(facts.stage)) return undefined
  const nanos =
    integerAt(msg, 'ibc', 'transfer', 'timeout', 'timestamp') ??
    integerAt(msg, 'ibc', 'send_packet', 'timeout', 'timestamp') ??
    integerAt(proto?.value, 'grant', 'expiration') ??
    integerAt(proto?.value, 'allowance', 'expiration')
  const expires = jsonAt(call?.args, 'expires') ?? jsonAt(call?.args, 'transfer_ownership', 'expiry')
  // Another chain counts its own blocks.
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

function dateText(time: number): string {
  const date = new Date(Math.min(Math.max(time, 0), MAX_MS))
  return date.toLocaleString(i18next.language, { dateStyle: 'medium', timeStyle: 'short' })
}

export const TIMEOUT_CHECKS = [
  stepCheck('timeoutPassed', 'danger', (step, facts) => {
    const time = deadline(step, facts)
    return time !== undefined && time <= facts.block.time && { date: dateText(time) }
  }),
  stepCheck('timeoutNear', 'warning', (step, facts) => {
    const time = deadline(step, facts)
    if (time === undefined || time <= facts.block.time) return undefined
    const ready = Math.max(executableAt(facts), facts.block.time)
    if (time < ready) return { context: 'vote', date: dateText(time), ready: dateText(ready) }
    const context = facts.sender && !facts.dao ? 'wallet' : 'dao'
    return time < ready + MARGIN_MS[context] && { context, date: dateText(time) }
  }),
]
