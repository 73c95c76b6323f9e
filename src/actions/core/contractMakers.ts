import type { ActionOptions, AnyAction } from '../types'

export const CONTRACT_MAKERS: ((options: ActionOptions) => AnyAction | null)[] = []
