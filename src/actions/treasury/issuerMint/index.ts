import { lazy } from 'react'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import { HerbEmoji } from '../../../ui/icons'
import { type Issuer, type IssuerMintData, issuerMintSpec } from './spec'

const Form = lazy(() => import('./Component'))

/** An issuer mints only within an allowance, so the DAO first grants itself exactly the amount. */
export function makeIssuerMintAction(options: ActionOptions, issuer: Issuer) {
  return defineAction(options, {
    ...issuerMintSpec(options, issuer),
    Icon: HerbEmoji,
    category: 'treasury',
    Component: withLive<IssuerMintData, string>(Form, { useLive: () => issuer.denom }),
    useDefaults: () => ({ to: options.address }),
  })
}
