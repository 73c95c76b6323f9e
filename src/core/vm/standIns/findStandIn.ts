import type { ContractCode } from '../bytecode/ContractCode'
import { toHex } from '../sdk/bytes'
import { core } from './core/core'
import { proposalSingle } from './proposalSingle/proposalSingle'
import { mayBeStandIn, standInCode, type StandInName } from './standInCode'
import { votingCw4 } from './votingCw4'

const STAND_INS: [StandInName, ContractCode][] = [
  ['dao-dao-core', core],
  ['dao-proposal-single', proposalSingle],
  ['dao-voting-cw4', votingCw4],
]

export function findStandIn(bytecode: Uint8Array): ContractCode | undefined {
  if (!mayBeStandIn(bytecode)) return undefined
  return STAND_INS.find(([name]) => toHex(standInCode(name)) === toHex(bytecode))?.[1]
}
