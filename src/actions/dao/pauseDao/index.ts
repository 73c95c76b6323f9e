import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { duration: wire.duration() }

export type PauseDaoData = DataOf<typeof fields>

const Component = lazy(() => import('./Component'))

export function makePauseDaoAction(options: ActionOptions) {
  if (daoCoreVersion(options) === undefined) return null
  return defineAction(options, {
    key: 'pauseDao',
    Icon: emoji('⏸️'),
    category: 'governance',
    Component,
    // Neutron's fork has a message of its own, which only the parent sends.
    hidden: 'coreContract' in options.context && options.context.coreContract === 'cwd-subdao-core',
    fields,
    message: ({ duration }) => wasmExecute(options.address, { pause: { duration } }),
    examples: [
      { duration: { unit: 'time', count: '604800' } },
      { duration: { unit: 'height', count: '1000' } },
    ],
  })
}
