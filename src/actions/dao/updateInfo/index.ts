import { useRecoilValue } from 'recoil'
import { stringifyJson } from '../../../core/cosmos/json'
import { configSelector, type CoreConfig } from '../../../state/contracts'
import { useOptional } from '../../../state/useOptional'
import { InfoEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionMaker } from '../../../actionBase/types'
import { UpdateInfoComponent } from './Component'
import { fields, type UpdateInfoData, updateInfoSpec } from './spec'

export const makeUpdateInfoAction: ActionMaker<UpdateInfoData> = (options) => {
  const spec = updateInfoSpec(options)
  if (!spec) return null
  const liveConfig = configSelector({ contractAddress: options.address })
  return defineAction(options, {
    ...spec,
    Icon: InfoEmoji,
    category: 'governance',
    Component: UpdateInfoComponent,
    useDefaults: () => toData(useRecoilValue(liveConfig)),
    replaces: {
      useLive() {
        const config = useOptional(liveConfig)
        return config && toData(config)
      },
    },
  })
}

function toData(config: CoreConfig): Partial<UpdateInfoData> {
  const live = Object.entries(config)
  const isKnown = (key: string) => key !== 'others' && Object.hasOwn(fields, key)
  return {
    ...Object.fromEntries(live.filter(([key]) => isKnown(key))),
    others: stringifyJson(Object.fromEntries(live.filter(([key]) => !isKnown(key))), 2),
  }
}
