import * as contracts from './contracts/makers'
import * as dao from './dao/makers'
import * as gov from './gov/makers'
import * as grants from './grants/makers'
import * as nfts from './nfts/makers'
import * as otherChains from './otherChains/makers'
import * as raw from './raw/makers'
import * as rewards from './rewards/makers'
import * as settings from './settings/makers'
import * as staking from './staking/makers'
import * as subDaos from './subDaos/makers'
import * as swaps from './swaps/makers'
import * as tokenFactory from './tokenFactory/makers'
import * as treasury from './treasury/makers'
import * as vesting from './vesting/makers'
import * as voting from './voting/makers'
import type { ModuleKit } from './moduleActions'
import { CORE_SPECS, MODULE_SPECS } from './specs'
import type { ActionOptions, AnyAction } from '../actionBase/types'

type Maker = (options: ActionOptions, subject?: unknown) => AnyAction | null

const AREAS: object[] = [
  contracts,
  dao,
  gov,
  grants,
  nfts,
  otherChains,
  raw,
  rewards,
  settings,
  staking,
  subDaos,
  swaps,
  tokenFactory,
  treasury,
  vesting,
  voting,
]
const EXPORTED: Record<string, Maker> = Object.assign({}, ...AREAS)

/** An action is listed only in `specs.ts`. The maker of `spend` is found by its name, `makeSpendAction`. */
function makerOf(key: string): Maker {
  const name = `make${key.charAt(0).toUpperCase()}${key.slice(1)}Action`
  const maker = EXPORTED[name]
  if (!maker) throw new Error(`The action "${key}" has a spec, and no makers.ts exports ${name}`)
  return maker
}

export const MODULE_MAKERS = Object.fromEntries(
  Object.keys(MODULE_SPECS).map((key) => [key, makerOf(key)]),
) as ModuleKit<ActionOptions, AnyAction>

/** The core actions that are offered in this context, in matching order. */
export function getActions(options: ActionOptions): AnyAction[] {
  return [...Object.keys(CORE_SPECS), 'custom'].flatMap((key): AnyAction | [] => makerOf(key)(options) ?? [])
}
