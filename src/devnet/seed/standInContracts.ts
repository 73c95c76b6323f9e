import { STAND_IN_NAMES, standInCode } from '../standIns/standInCode'
import { npmBytecode } from './contracts'
import type { ContractSource } from './seedChain'

/** The contracts that need no compiler: the stand-ins, and the bytecode on npm. */
export const standInContracts: ContractSource = {
  real: false,
  bytecode(name) {
    const standIn = STAND_IN_NAMES.find((one) => one === name)
    return standIn ? standInCode(standIn) : npmBytecode(name)
  },
}
