import { DECIMAL_ONE, decimalSteps } from '../../../core/cosmos/decimal'
import { type Infer, oneOf, struct } from '../../../core/vm/serde/shapes'
import { type Call, fail, validAddress } from '../kit/call'
import type { SubMessage } from '../kit/defineStandIn'
import { haveSameUnit, lengthOf } from '../kit/expiration'
import { instantiateModule, moduleInfo } from '../kit/modules'
import { replyId } from './replyIds'
import { config, type Config, creationPolicy, type Percentage } from './state'

const ZERO_THRESHOLD = 'Required threshold cannot be zero'

export const preProposeInfo = oneOf({
  anyone_may_propose: struct({}),
  module_may_propose: struct({ info: moduleInfo }),
})

/** Lets anyone propose. If `info` names a module, the reply to its instantiation hands it the right. */
export function resetCreationPolicy(call: Call, info: Infer<typeof preProposeInfo>): SubMessage[] {
  creationPolicy.save(call, { anyone: {} })
  if ('anyone_may_propose' in info) return []
  return [instantiateModule(info.module_may_propose.info, call.sender, replyId('preProposeCreated'))]
}

export function saveConfig(call: Call, next: Config): void {
  const { min_voting_period: min, max_voting_period: max, veto } = next
  checkThreshold(next.threshold)
  validAddress(next.dao)
  if (min && !haveSameUnit(min, max)) {
    fail('min_voting_period and max_voting_period must have the same units (height or time)')
  }
  if (min && lengthOf(min) > lengthOf(max)) {
    fail('Min voting period must be less than or equal to max voting period')
  }
  if (veto) validAddress(veto.vetoer)
  if (veto && !haveSameUnit(veto.timelock_duration, max)) {
    fail(
      'The veto timelock duration must have the same units as the max_voting_period of the proposal (height or time).',
    )
  }
  config.save(call, next)
}

function checkThreshold(threshold: Config['threshold']): void {
  if ('absolute_count' in threshold) {
    if (threshold.absolute_count.threshold === '0') fail(ZERO_THRESHOLD)
  } else if ('absolute_percentage' in threshold) {
    checkPassingShare(threshold.absolute_percentage.percentage)
  } else {
    checkPassingShare(threshold.threshold_quorum.threshold)
    checkReachable(threshold.threshold_quorum.quorum)
  }
}

function checkPassingShare(share: Percentage): void {
  if ('percent' in share && share.percent === '0') fail(ZERO_THRESHOLD)
  checkReachable(share)
}

function checkReachable(share: Percentage): void {
  if ('percent' in share && decimalSteps(share.percent) > DECIMAL_ONE) {
    fail('Not possible to reach required (passing) threshold')
  }
}
