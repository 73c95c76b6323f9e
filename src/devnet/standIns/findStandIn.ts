import type { ContractCode } from '../vm/ContractCode'
import { core } from './core/core'
import { proposalSingle } from './proposalSingle/proposalSingle'
import { standInCode, type StandInName } from './standInCode'
import { votingCw4 } from './votingCw4'

const STAND_INS: [StandInName, ContractCode][] = [
  ['dao-dao-core', core],
  ['dao-proposal-single', proposalSingle],
  ['dao-voting-cw4', votingCw4],
]

export function findStandIn(bytecode: Uint8Array): ContractCode | undefined {
  return STAND_INS.find(([name]) => Buffer.compare(standInCode(name), bytecode) === 0)?.[1]
}
