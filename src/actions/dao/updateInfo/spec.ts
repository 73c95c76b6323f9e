import { supports } from '../../../core/cosmos/contractVersion'
import { daoCoreVersion } from '../../daoCoreVersion'
import type { DataOf } from '../../../core/read/Field'
import { carryingOver, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { CoreActionKey, type SenderOptions } from '../../../actionBase/types'
import { defineSpec } from '../../../core/read/ActionSpec'

export const fields = {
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

export function updateInfoSpec(options: SenderOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  const hasUri = supports(version, 'daoUri')
  return defineSpec({
    key: CoreActionKey.UpdateInfo,
    fields,
    message: ({ others, dao_uri, ...config }) =>
      wasmExecute(options.address, {
        update_config: { config: carryingOver(others, hasUri ? { ...config, dao_uri } : config) },
      }),
    explains: () => [{ change: 'settings' }],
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
