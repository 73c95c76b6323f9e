import { fromUtf8 } from '@cosmjs/encoding'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractRaw } from '../../chain/wasm'
import type { Duration } from '../../cosmos/expiration'
import { parseJson, wholeNumberDigits } from '../../cosmos/json'
import type { Denom } from '../deposit'
import type { Module } from '../types'
import { ofKind } from '../contractKinds'

export const FIXED = { contract: 'cw3-fixed-multisig', version: '1.1.2' }
export const FLEX = { contract: 'cw3-flex-multisig', version: '1.1.2' }

export const isCw3 = ofKind('fixedMultisig', 'flexMultisig')

/** A fixed multisig's config has only `max_voting_period`. */
type Config = {
  max_voting_period: Duration
  group_addr?: string
  executor?: 'member' | { only: string } | null
  proposal_deposit?: { amount: string; denom: Denom; refund_failed_proposals: boolean } | null
}

/** Read from storage, because only the later flex multisigs have a query for it. */
export async function queryConfig(rpc: Rpc, module: Module): Promise<Config> {
  const stored = await queryContractRaw(rpc, module.address, 'config')
  if (!stored) throw new Error(`The multisig at ${module.address} stores no config`)
  return parseJson(fromUtf8(stored)) as Config
}

/** A weight is a JSON number, which may be beyond what a double holds. */
export function toPower(weight: unknown): string {
  return wholeNumberDigits(weight) ?? '0'
}
