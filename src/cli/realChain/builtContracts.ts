import { existsSync, readFileSync } from 'node:fs'
import { npmBytecode } from '../../devnet/seed/contracts'
import { type ContractSource, SEED_CONTRACTS } from '../../devnet/seed/seedChain'
import { listContracts } from './contractCatalog'

/** The compiled contracts, with npm's for any other name. Undefined until the `needed` ones are built. */
export function builtContracts(needed = SEED_CONTRACTS): ContractSource | undefined {
  const paths = new Map(listContracts().map(({ name, path }) => [name, path]))
  if (!needed.every((name) => existsSync(paths.get(name) ?? ''))) return undefined

  const bytecode = (name: string) => {
    const path = paths.get(name)
    if (path === undefined) return npmBytecode(name)
    if (!existsSync(path)) throw new Error(`The contract "${name}" is not built. Run: npm run build:chain`)
    return readFileSync(path)
  }
  return { real: true, bytecode }
}

export function requireBuiltContracts(needed = SEED_CONTRACTS): ContractSource {
  const source = builtContracts(needed)
  if (!source) throw new Error('The real contracts are not built. Run: npm run build:chain')
  return source
}
