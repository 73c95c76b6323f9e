import { daoCoreVersion } from '../../daoCoreVersion'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { duration: wire.duration() }

export type PauseDaoData = DataOf<typeof fields>

export function pauseDaoSpec(options: SenderOptions) {
  if (daoCoreVersion(options) === undefined) return null
  return defineSpec({
    key: 'pauseDao',
    fields,
    message: ({ duration }) => wasmExecute(options.address, { pause: { duration } }),
    explains: () => [{ change: 'settings' }],
    examples: [
      { duration: { unit: 'time', count: '604800' } },
      { duration: { unit: 'height', count: '1000' } },
    ],
  })
}
