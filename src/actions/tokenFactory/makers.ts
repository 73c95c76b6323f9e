import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { burnDenomSpec } from './burnDenom/spec'
import { createDenomSpec } from './createDenom/spec'
import { factoryOn } from './factory'
import { mintDenomSpec } from './mintDenom/spec'

export const makeBurnDenomAction = actionMaker(burnDenomSpec, {
  Icon: emoji('🧯'),
  Component: lazy(() => import('./burnDenom/Component')),
  module: 'tokenFactory',
  useDefaults: factoryOn,
})

export const makeCreateDenomAction = actionMaker(createDenomSpec, {
  Icon: emoji('🏭'),
  Component: lazy(() => import('./createDenom/Component')),
  module: 'tokenFactory',
  useDefaults: factoryOn,
})

export const makeMintDenomAction = actionMaker(mintDenomSpec, {
  Icon: emoji('🖨️'),
  Component: lazy(() => import('./mintDenom/Component')),
  module: 'tokenFactory',
  useDefaults: factoryOn,
})
