import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import type { JsonObject } from '../../../core/cosmos/json'
import { inWriteShape } from '../../../core/daos/configShape'
import { smartQuerySelector } from '../../../state/contracts'
import { useOptional } from '../../../state/useOptional'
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
  const config = smartQuerySelector<JsonObject>({ contractAddress, query: { [configQuery]: {} } })
  const toData = (live: JsonObject) => ({
    duration: fields.duration.fromWire(inWriteShape(live).duration),
    owner: fields.owner.fromWire(live.owner),
    manager: fields.manager.fromWire(live.manager),
  })
  return defineAction(options, {
    ...spec,
    Icon: emoji('⏳'),
    category: 'governance',
    Component,
    useDefaults: () => toData(useRecoilValue(config)),
    replaces: {
      useLive() {
        const live = useOptional(config)
        return live && toData(live)
      },
    },
  })
}
