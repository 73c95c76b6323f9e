import { useRecoilValue } from 'recoil'
import { stringifyJson } from '../../../core/cosmos/json'
import { configSelector } from '../../../state/contracts'
import { InfoEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionMaker } from '../../types'
import { UpdateInfoComponent } from './Component'
import { fields, type UpdateInfoData, updateInfoSpec } from './spec'

export const makeUpdateInfoAction: ActionMaker<UpdateInfoData> = (options) => {
  const spec = updateInfoSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: InfoEmoji,
    category: 'governance',
    Component: UpdateInfoComponent,
    useDefaults() {
      const live = Object.entries(useRecoilValue(configSelector({ contractAddress: options.address })))
      const isKnown = (key: string) => key !== 'others' && Object.hasOwn(fields, key)
      return {
        ...Object.fromEntries(live.filter(([key]) => isKnown(key))),
        others: stringifyJson(Object.fromEntries(live.filter(([key]) => !isKnown(key))), 2),
      }
    },
  })
}
