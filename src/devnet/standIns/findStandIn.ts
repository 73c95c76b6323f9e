import type { ContractCode } from '../../core/vm/bytecode/ContractCode'
import { toHex } from '../../core/vm/sdk/bytes'
import { core } from './core/core'
import { adminList } from './examples/adminList'
import { counter } from './examples/counter'
import { epochClock } from './examples/epochClock'
import { epochHooks } from './examples/epochHooks'
import { nameService } from './examples/nameService'
import { nativeMinter } from './examples/nativeMinter'
import { proposalSingle } from './proposalSingle/proposalSingle'
import { mayBeStandIn, STAND_IN_NAMES, standInCode, type StandInName } from './standInCode'
import { votingCw4 } from './votingCw4'

const STAND_INS: Record<StandInName, ContractCode> = {
  'dao-dao-core': core,
  'dao-proposal-single': proposalSingle,
  'dao-voting-cw4': votingCw4,
  'admin-list': adminList,
  counter,
  'epoch-clock': epochClock,
  'epoch-hooks': epochHooks,
  'name-service': nameService,
  'native-minter': nativeMinter,
}

export function findStandIn(bytecode: Uint8Array): ContractCode | undefined {
  if (!mayBeStandIn(bytecode)) return undefined
  const found = STAND_IN_NAMES.find((name) => toHex(standInCode(name)) === toHex(bytecode))
  return found && STAND_INS[found]
}
