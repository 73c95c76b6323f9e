import type { ActionOptions, AnyAction } from '../types'

export const CHAIN_MAKERS: ((options: ActionOptions) => AnyAction | null)[] = []
