import type { ActionOptions, AnyAction } from '../types'
import { CHAIN_MAKERS } from './chainMakers'
import { CONTRACT_MAKERS } from './contractMakers'
import { makeCustomAction } from './custom'
import { makeExecuteAction } from './execute'
import { makeInstantiateAction } from './instantiate'
import { makeMigrateAction } from './migrate'
import { makeSpendAction } from './spend'
import { makeUpdateAdminAction } from './updateAdmin'
import { makeUpdateInfoAction } from './updateInfo'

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
