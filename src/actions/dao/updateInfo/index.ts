import { useRecoilValue } from 'recoil'
import { supports } from '../../../core/cosmos/contractVersion'
import { stringifyJson } from '../../../core/cosmos/json'
import { configSelector } from '../../../state/contracts'
import { InfoEmoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import type { DataOf } from '../../../core/read/Field'
import { carryingOver, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { type ActionMaker, CoreActionKey } from '../../types'
import { UpdateInfoComponent } from './Component'

const fields = {
  name: wire.text(),
  description: wire.text(),
  image_url: wire.optional(wire.text()),
  dao_uri: wire.optional(wire.text()),
  // Neutron's fork of the core has neither switch.
  automatically_add_cw20s: wire.optional(wire.flag()),
  automatically_add_cw721s: wire.optional(wire.flag()),
  others: wire.json(),
}

export type UpdateInfoData = DataOf<typeof fields>

export const makeUpdateInfoAction: ActionMaker<UpdateInfoData> = (options) => {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  const hasUri = supports(version, 'daoUri')

  return defineAction(options, {
    key: CoreActionKey.UpdateInfo,
    Icon: InfoEmoji,
    category: 'governance',
    Component: UpdateInfoComponent,
    fields,
    message: ({ others, dao_uri, ...config }) =>
      wasmExecute(options.address, {
        update_config: { config: carryingOver(others, hasUri ? { ...config, dao_uri } : config) },
      }),
    useDefaults() {
      const live = Object.entries(useRecoilValue(configSelector({ contractAddress: options.address })))
      const isKnown = (key: string) => key !== 'others' && Object.hasOwn(fields, key)
      return {
        ...Object.fromEntries(live.filter(([key]) => isKnown(key))),
        others: stringifyJson(Object.fromEntries(live.filter(([key]) => !isKnown(key))), 2),
      }
    },
    examples: [
      {
        name: 'Zürich 日本 🎉',
        description: 'Grants for public goods.',
        image_url: 'https://example.org/logo.png',
        dao_uri: hasUri ? 'https://example.org/dao.json' : null,
        automatically_add_cw20s: true,
        automatically_add_cw721s: false,
      },
    ],
  })
}
