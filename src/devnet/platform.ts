import type { Platform } from '../core/vm/sdk/context'
import { findStandIn } from '../core/vm/standIns/findStandIn'
import { STAND_IN_PREFIX } from '../core/vm/standIns/standInCode'

export const DEVNET: Platform = { prefix: STAND_IN_PREFIX, contractAddressBytes: 32, findStandIn }
