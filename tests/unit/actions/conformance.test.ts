// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { DAO_ADAPTERS, PROPOSAL_ADAPTERS, VOTING_ADAPTERS } from '../../../src/core/daos/registry'
import { stringifyJson } from '../../../src/core/cosmos/json'
import { conformanceFailures } from '../../../src/testing/conformance'
import { loadActions } from '../../../src/testing/readCards'
import { allScopes } from '../../../src/testing/scopes'

test('every adapter has an example module, which brings its actions into this suite', () => {
  const adapters = [...DAO_ADAPTERS, ...VOTING_ADAPTERS, ...PROPOSAL_ADAPTERS]
  expect(adapters.filter(({ examples }) => !examples?.length).map(({ name }) => name)).toEqual([])
})

// An action is checked again only in a scope where its examples give other messages.
const checked = new Set()
for (const scope of allScopes()) {
  const fresh = (await loadActions(scope)).filter(({ action, encode }) => {
    const id = action.key + stringifyJson(action.examples?.map(encode))
    return !checked.has(id) && checked.add(id)
  })
  if (fresh.length === 0) continue
  describe(scope.name, () => {
    for (const loaded of fresh) {
      test(loaded.action.key, async () => expect(await conformanceFailures(scope, loaded)).toEqual([]))
    }
  })
}
