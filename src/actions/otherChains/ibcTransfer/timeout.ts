import { useState } from 'react'
import { useRecoilValue } from 'recoil'
import { queryDecisionSeconds } from '../../../core/chain/decisionTime'
import { NANOS_PER_SECOND } from '../../../core/cosmos/protobuf/OpenedAny'
import { chainQuery } from '../../../state/chainQuery'
import { useAccount } from '../../../state/useWallets'
import { type ActionOptions, ActionOptionsContextType } from '../../../actionBase/types'

const DAY = 86_400
/** A proposal is drafted before it opens, and executed some time after it passes. */
const SLACK = 7 * DAY
/** Also covers a transfer that is nested in another DAO's proposal, whose rules are not known here. */
const LEAST_FOR_A_VOTE = 30 * DAY
const LATEST = 2n ** 64n - 1n

const decisionSecondsSelector = chainQuery(
  'decisionSeconds',
  ({ rpc }, dao: string) => (dao ? queryDecisionSeconds(rpc, dao) : Promise.resolve(0)),
  { isFinal: () => true },
)

/** A timeout, in nanoseconds, that outlasts the sender's vote and timelock. It may suspend. */
export function useDefaultTimeout(options: ActionOptions): string {
  const dao = options.context.type === ActionOptionsContextType.Dao ? options.address : ''
  const decision = useRecoilValue(decisionSecondsSelector(dao))
  const signsAtOnce = useAccount()?.address === options.address
  const [now] = useState(() => Math.floor(Date.now() / 1000))
  const seconds = signsAtOnce ? DAY : Math.max(decision + SLACK, LEAST_FOR_A_VOTE)
  const nanos = BigInt(now + seconds) * NANOS_PER_SECOND
  return String(nanos < LATEST ? nanos : LATEST)
}
