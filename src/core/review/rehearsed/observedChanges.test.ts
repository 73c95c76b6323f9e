import { expect, test } from 'vitest'
import { exampleAddress } from '../../cosmos/address'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { readTree } from '../../read/readTree'
import { conclude, statedFacts } from '../runReview'
import { withObserved } from './observedChanges'

const [sender, contract, claimant] = [1, 2, 3].map((seed) => exampleAddress('wasm', seed, 'contract'))
const stranger = exampleAddress('wasm', 4)

/** The warnings of a handover to `owner`, after a run in which it stored nothing. */
async function warningsOf(owner, outcome, roles) {
  const list = { msgs: [executeMsg(contract, { update_owner: { owner } })], sender }
  const tree = await readTree({ ...list, where: { kind: 'here' } })
  const facts = statedFacts({ daos: [], assets: [] }, { ...list, stage: { name: 'draft' } }, tree)
  const contracts = [
    { address: claimant, kind: 'contract', creator: stranger, isVouched: false, isShared: false },
  ]
  const run = { outcome, actions: [{ changes: [] }], ours: { contracts, roles, accounted: {} } }
  return conclude(withObserved(facts, run)).warnings.map(({ code }) => code)
}

test.each([
  ['a stranger', stranger, [{ position: 0, contract, entered: [], isVacated: false }]],
  ['a contract that only claims to be ours', claimant, []],
])('a stated handover to %s is cleared only by a run that finished it', async (_, owner, roles) => {
  const stopped = { name: 'stops', cause: 'query', position: 0 }
  expect(await warningsOf(owner, stopped, roles)).toContain('ownershipChange')
  expect(await warningsOf(owner, { name: 'succeeds' }, roles)).not.toContain('ownershipChange')
})
