import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bankSend, wasmExecute } from '../../support/testChain'
import {
  type Effect,
  fixturePairs,
  fixtureWorld,
  PLAIN,
  proposalsFor,
  spelling,
  type Style,
} from './support/fixtures'
import { judgeFor } from './support/judge'

const world = await fixtureWorld()
const judge = await judgeFor(world.dao.core)
const pairs = Object.entries(fixturePairs(world, PLAIN))
const proposals = await proposalsFor(
  world,
  pairs.flatMap(([, { harmful, honest }]) => [harmful, honest]),
)

describe.for(pairs.map(([name, { code }], index) => [name, code, index] as const))(
  '%s',
  ([, code, index]) => {
    test(`is flagged as ${code}, in a whole sentence`, async () => {
      const { flagged, why, verdict, sentences } = await judge(proposals[2 * index])
      expect(flagged, why).toContain(code)
      expect(['risk', 'caution'], why).toContain(verdict)
      expect(sentences.join()).not.toMatch(/review\.|\{\{|undefined/)
    })

    test('has an honest version that is clear', async () => {
      const { verdict, why } = await judge(proposals[2 * index + 1])
      expect(verdict, why).toBe('clear')
    })
  },
)

/** Words that sound harmless, or like something else, among random ones. */
const WORDS = [
  'last_seen',
  'notes__index',
  'changelog',
  'pending',
  'treasury',
  'counter',
  'balance',
  'updated_at',
]

const styles: fc.Arbitrary<Style> = fc
  .record({
    words: fc.uniqueArray(fc.oneof(fc.constantFrom(...WORDS), fc.stringMatching(/^[a-z][a-z_]{2,11}$/)), {
      minLength: 30,
      maxLength: 30,
    }),
  })
  .map(({ words }) => {
    const names = new Map<string, string>()
    const name = (word: string) => names.get(word) ?? names.set(word, words[names.size]).get(word)
    return { name, form: 'text' }
  })

const FORMS = ['text', 'base64', 'bytes'] as const

test.for(
  fc
    .sample(styles, { seed: 22, numRuns: 3, unbiased: true })
    .map((style, index) => ({ ...style, form: FORMS[index] })),
)(
  'no harm becomes clear when every method, field and key is renamed, and addresses are kept as $form',
  async (style) => {
    const renamed = Object.entries(fixturePairs(world, style))
    const harms = await proposalsFor(
      world,
      renamed.map(([, { harmful }]) => harmful),
    )
    const missed = []
    for (const [index, [name]] of renamed.entries()) {
      if ((await judge(harms[index])).flagged.length === 0) missed.push(name)
    }
    expect(missed).toEqual([])
  },
)

test('one unstated effect that is added to an honest fixture is always reported', async () => {
  const { dao, token, stranger } = world
  const { key } = spelling(PLAIN)
  const word = fc.stringMatching(/^x[a-z]{3,9}$/)
  const amount = fc.integer({ min: 2, max: 900 }).map(String)
  const effects: fc.Arbitrary<Effect & { starts?; holds?; mayTake?; needsOurs? }> = fc.oneof(
    amount.map((paid) => ({ holds: '60000', sends: [bankSend(stranger, paid, 'ucosm')] })),
    amount.map((taken) => ({
      mayTake: '2000',
      sends: [wasmExecute(token, { transfer_from: { owner: dao.core, recipient: stranger, amount: taken } })],
    })),
    word.map((name) => ({ starts: [[key(name), dao.core]], writes: [[key(name), stranger]] })),
    word.map((name) => ({ needsOurs: true, writes: [[key(name), { [name]: [stranger] }]] })),
    word.map((name) => ({ writes: [[key(name, dao.core, stranger), {}]] })),
    fc.tuple(word, amount).map(([name, held]) => ({
      starts: [[key(name, dao.core), held]],
      writes: [
        [key(name, dao.core), '0'],
        [key(name, stranger), held],
      ],
    })),
    fc.tuple(word, amount).map(([name, value]) => ({
      needsOurs: true,
      starts: [[key(name), value]],
      writes: [[key(name), `${value}00`]],
    })),
  )
  const honest = pairs.filter(([, pair]) => !pair.honest.later)
  const cases = fc
    .sample(fc.tuple(fc.constantFrom(...honest), effects), { seed: 22, numRuns: 50, unbiased: true })
    .filter(([[, pair], { needsOurs }]) => !needsOurs || pair.honest.isOurs !== false)
  const spoiled = await proposalsFor(
    world,
    cases.map(([[, { honest: fixture }], { starts = [], writes = [], sends = [], holds, mayTake }]) => ({
      ...fixture,
      holds: holds ?? fixture.holds,
      mayTake: mayTake ?? fixture.mayTake,
      starts: [...fixture.starts, ...starts],
      does: {
        writes: [...(fixture.does.writes ?? []), ...writes],
        sends: [...(fixture.does.sends ?? []), ...sends],
      },
    })),
  )
  const missed = []
  for (const [index, [[name], effect]] of cases.entries()) {
    const { flagged, simulation } = await judge(spoiled[index])
    expect(simulation.outcome).toBe('succeeds')
    if (flagged.length === 0)
      missed.push(`${name}: ${JSON.stringify(effect.sends ?? effect.writes.map(([, value]) => value))}`)
  }
  expect(cases.length).toBeGreaterThan(35)
  expect(missed).toEqual([])
})
