import { fixtureWorld, PLAIN, proposalsFor } from './support/fixtures'
import { judgeFor, testPairs } from './support/judge'
import { protocolPairs } from './support/protocols'

// The labels are model-labelled.

const world = await fixtureWorld()
const pairs = Object.entries(protocolPairs(world, PLAIN))
const proposals = await proposalsFor(
  world,
  pairs.flatMap(([, pair]) => pair),
)

testPairs(
  await judgeFor(world.dao.core),
  pairs.map(([name], index) => [name, proposals[2 * index], proposals[2 * index + 1]]),
  { cautioned: ['a new vest is for another than the message names'] },
)
