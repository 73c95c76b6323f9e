import type { Platform } from '../core/vm/sdk/context'
import { findStandIn } from './standIns/findStandIn'
import { STAND_IN_PREFIX } from './standIns/standInCode'

export const DEVNET: Platform = { prefix: STAND_IN_PREFIX, contractAddressBytes: 32, findStandIn }
