import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { trackedSelector } from '../../lookups/tokens'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import { type Standard, trackSpec, type TrackTokensData } from './spec'

const View = lazy(() => import('./Component'))

function makeTrackAction(options: ActionOptions, standard: Standard) {
  const spec = trackSpec(options, standard)
  if (!spec) return null

  const useChoices = () =>
    useSearch((search) => trackedSelector({ ...search, standard }))?.map(({ address, isItem }) => ({
      label: [address],
      data: isItem
        ? { change: 'untrack' as const, address }
        : { change: 'list' as const, remove: [{ address }] },
    }))

  return defineAction(options, {
    ...spec,
    Icon: emoji('👀'),
    category: 'treasury',
    Component: withLive<TrackTokensData>(View, { useChoices, picksLast: true }),
  })
}

export const makeTrackCw20Action = (options: ActionOptions) => makeTrackAction(options, 'cw20')
export const makeTrackCw721Action = (options: ActionOptions) => makeTrackAction(options, 'cw721')
