import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import type { JsonObject } from '../../../core/cosmos/json'
import { inWriteShape } from '../../../core/daos/configShape'
import { smartQuerySelector } from '../../../state/contracts'
import { emoji } from '../../../ui/icons'
import { type UnstakingPeriodData, unstakingPeriodSpec } from './spec'
import type { VotingLinks } from '../../../core/daos/types'

const Component = withLive<UnstakingPeriodData>(
  lazy(() => import('./Component')),
  {},
)

export function makeUnstakingPeriodAction(
  options: ActionOptions,
  staking: NonNullable<VotingLinks['staking']>,
) {
  const { address: contractAddress, configQuery } = staking
  const spec = unstakingPeriodSpec(options, staking)
  const { fields } = spec
  return defineAction(options, {
    ...spec,
    Icon: emoji('⏳'),
    category: 'governance',
    Component,
    useDefaults() {
      const live = inWriteShape(
        useRecoilValue(smartQuerySelector<JsonObject>({ contractAddress, query: { [configQuery]: {} } })),
      )
      return {
        duration: fields.duration.fromWire(live.duration),
        owner: fields.owner.fromWire(live.owner),
        manager: fields.manager.fromWire(live.manager),
      }
    },
  })
}
