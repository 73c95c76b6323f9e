import { expect, it } from 'vitest'
import { inputsOf, listContracts } from '../../src/cli/realChain/contractCatalog'
import { SEED_CONTRACTS } from '../../src/devnet/seed/seedChain'

const manifest = {
  package: { name: 'wrapper' },
  dependencies: { std: { version: '1' }, token: { version: '=1.0.0', optional: true } },
}
const locked = [
  { name: 'std', version: '1.5.0' },
  { name: 'token', version: '1.0.0', dependencies: ['storage'] },
  { name: 'storage', version: '1.0.0' },
]

it('lists each contract once, with all that the seed needs', () => {
  const names = listContracts().map(({ name }) => name)
  expect(names).toEqual(expect.arrayContaining(SEED_CONTRACTS))
  expect(new Set(names).size).toBe(names.length)
})

it('keeps a contract when another is added, with a second version of a shared dependency', () => {
  const dependencies = { ...manifest.dependencies, group: { version: '=2.0.0', optional: true } }
  const grown = [
    locked[0],
    { ...locked[1], dependencies: ['storage 1.0.0'] },
    locked[2],
    { name: 'storage', version: '2.0.0' },
    { name: 'group', version: '2.0.0', dependencies: ['storage 2.0.0'] },
  ]
  expect(inputsOf('token', { ...manifest, dependencies }, grown)).toEqual(inputsOf('token', manifest, locked))
})

it('rebuilds a contract when an indirect dependency, its features or the profile change', () => {
  const before = inputsOf('token', manifest, locked)
  expect(inputsOf('token', manifest, locked.with(2, { name: 'storage', version: '1.0.1' }))).not.toEqual(
    before,
  )
  expect(inputsOf('token', { ...manifest, features: { token: ['std/staking'] } }, locked)).not.toEqual(before)
  expect(inputsOf('token', { ...manifest, profile: { release: { lto: false } } }, locked)).not.toEqual(before)
})
