import type { ActionOptions, AnyAction } from './types'
import { CHAIN_MAKERS } from './chainMakers'
import { CONTRACT_MAKERS } from './contractMakers'
import { makeCustomAction } from './raw/custom'
import { makeExecuteAction } from './contracts/execute'
import { makeInstantiateAction } from './contracts/instantiate'
import { makeMigrateAction } from './contracts/migrate'
import { makeSpendAction } from './treasury/spend'
import { makeUpdateAdminAction } from './contracts/updateAdmin'
import { makeUpdateInfoAction } from './dao/updateInfo'

/** In matching order: an action must come before any other that also reads its messages. */
const MAKERS: ((options: ActionOptions) => AnyAction | null)[] = [
  makeSpendAction,
  makeUpdateInfoAction,
  ...CONTRACT_MAKERS,
  makeInstantiateAction,
  makeMigrateAction,
  makeUpdateAdminAction,
  ...CHAIN_MAKERS,
  makeExecuteAction,
  makeCustomAction,
]

/** The core actions that are offered in this context. */
export function getActions(options: ActionOptions): AnyAction[] {
  return MAKERS.flatMap((make) => make(options) ?? [])
}
