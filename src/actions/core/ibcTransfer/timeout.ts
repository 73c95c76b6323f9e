import { useState } from 'react'
import { useRecoilValue } from 'recoil'
import { queryDecisionSeconds } from '../../../chain/decisionTime'
import { isBaseUnits } from '../../../cosmos/amount'
import { nanosToMillis } from '../../../cosmos/expiration'
import { NANOS_PER_SECOND } from '../../../cosmos/protobuf/OpenedAny'
import { chainQuery } from '../../../state/chainQuery'
import { useOptional } from '../../../state/useOptional'
import { useAccount } from '../../../state/useWallets'
import { useExecution } from '../../execution'
import { type ActionOptions, ActionOptionsContextType } from '../../types'

const HOUR = 3_600
const DAY = 24 * HOUR
/** A proposal is drafted before it opens, and executed some time after it passes. */
const SLACK = 7 * DAY
/** Also covers a transfer that is nested in another DAO's proposal, whose rules are not known here. */
const LEAST_FOR_A_VOTE = 30 * DAY
const LATEST = 2n ** 64n - 1n

export type TimeoutWarning = 'ibcTimeoutNear' | 'ibcTimeoutPast'

const decisionSecondsSelector = chainQuery(
  'decisionSeconds',
  ({ rpc }, dao: string) => (dao ? queryDecisionSeconds(rpc, dao) : Promise.resolve(0)),
  { isFinal: () => true },
)

const daoOf = ({ context, address }: ActionOptions) =>
  context.type === ActionOptionsContextType.Dao ? address : ''

/** A timeout, in nanoseconds, that outlasts the sender's vote and timelock. It may suspend. */
export function useDefaultTimeout(options: ActionOptions): string {
  const decision = useRecoilValue(decisionSecondsSelector(daoOf(options)))
  const signsAtOnce = useAccount()?.address === options.address
  const [now] = useState(() => Math.floor(Date.now() / 1000))
  const seconds = signsAtOnce ? DAY : Math.max(decision + SLACK, LEAST_FOR_A_VOTE)
  const nanos = BigInt(now + seconds) * NANOS_PER_SECOND
  return String(nanos < LATEST ? nanos : LATEST)
}

/** Says nothing of a transfer that has been executed. */
export function useTimeoutWarning(
  options: ActionOptions,
  timeout: string | null,
): TimeoutWarning | undefined {
  const decision = useOptional(decisionSecondsSelector(daoOf(options))) ?? 0
  const executed = useExecution() !== undefined
  if (executed || !isBaseUnits(timeout)) return undefined
  const left = (nanosToMillis(timeout) - Date.now()) / 1000
  if (left <= 0) return 'ibcTimeoutPast'
  return left < decision + HOUR ? 'ibcTimeoutNear' : undefined
}
