import { standInCode } from '../../core/vm/standIns/standInCode'
import { npmBytecode } from './contracts'
import type { ContractSource } from './seedChain'

/** What there is with Node alone: three stand-ins, and the bytecode on npm. */
export const standInContracts: ContractSource = {
  real: false,
  bytecode: (name) =>
    name === 'dao-dao-core' || name === 'dao-proposal-single' || name === 'dao-voting-cw4'
      ? standInCode(name)
      : npmBytecode(name),
}
