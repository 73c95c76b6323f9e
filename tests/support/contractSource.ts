import { requireBuiltContracts } from '../../src/cli/realChain/builtContracts'
import type { ContractSource } from '../../src/devnet/seed/seedChain'
import type { NodeKind } from './startNode'

export async function contractSource(kind: NodeKind): Promise<ContractSource> {
  if (kind !== 'devnet') return requireBuiltContracts()
  return (await import('../../src/devnet/seed/standInContracts')).standInContracts
}
