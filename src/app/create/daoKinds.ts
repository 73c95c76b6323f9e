import type { ChainConfig } from '../../core/chain/config'

const COMMON = ['dao-dao-core', 'dao-proposal-single']

/** The names in a chain's `codeIds` that each kind of DAO needs. */
export const NEEDED_CODES = {
  members: [...COMMON, 'dao-voting-cw4', 'cw4-group'],
  token: [...COMMON, 'dao-voting-cw20-staked', 'cw20-base', 'cw20-stake'],
}

/** Optional: without this code, anyone may propose. */
export const PRE_PROPOSE_CODE = 'dao-pre-propose-single'

export type DaoKind = keyof typeof NEEDED_CODES

export function daoKindsOn({ codeIds = {} }: ChainConfig): DaoKind[] {
  return (['members', 'token'] as const).filter((kind) => NEEDED_CODES[kind].every((name) => name in codeIds))
}
