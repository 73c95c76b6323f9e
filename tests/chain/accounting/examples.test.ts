import { expect, test } from 'vitest'
import { exampleContracts } from '../../../src/devnet/seed/examples/exampleContracts'
import { exampleHistory } from '../../../src/devnet/seed/examples/exampleHistory'
import { EXAMPLE_CODE } from '../../../src/devnet/seed/examples/seedExamples'
import { actingDao, passProposal } from '../../support/actingDao'
import { toBinary } from '../../support/testChain'
import { judgeFor } from './support/judge'

const { chain, member, other, dao } = await actingDao()
const codeIds = { ...chain.codeIds }
for (const name of EXAMPLE_CODE) codeIds[name] = await chain.codeId(name)
const genesis = Math.floor(Date.now() / 3_600_000 - 50) * 3600
const at = {}
for (const [key, { codeId, label, msg }] of Object.entries(exampleContracts(dao.core, codeIds, genesis))) {
  const instantiate = { admin: dao.core, code_id: codeId, label, msg: toBinary(msg), funds: [] }
  const [address] = await passProposal(member, dao, [{ wasm: { instantiate } }])
  at[key] = address
}
const judge = await judgeFor(dao.core)

/** These two let one person act with no vote, which a voter must be told. */
const FLAGGED = {
  'Add a maintainer': ['roleStored'],
  'Offer the badges to a maintainer': ['ownershipChange'],
}

test.for(exampleHistory(at, other.address, genesis))(
  'the seeded example $title is clear, unless it hands out a power',
  async ({ title, msgs }) => {
    const { flagged, gaps, simulation, why } = await judge(msgs)
    expect([simulation.outcome, gaps, flagged], why).toEqual(['succeeds', [], FLAGGED[title] ?? []])
  },
)
