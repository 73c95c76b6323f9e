import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createWatcher } from '../../../src/cli/watch/createWatcher'
import { memoryCache } from '../../../src/core/history/Cache'
import { listProposals } from '../../../src/core/history/listProposals'
import { searchable, searchProposals } from '../../../src/core/history/searchProposals'
import { queryInbox } from '../../../src/core/inbox/queryInbox'
import { optionsFor } from '../../../src/headless/review'
import { tempDir } from '../../cli/fixtures'
import { seededRandom } from '../../support/faultProxy'
import type { BackEnd, Habits } from '../../support/nodeHabits'
import { chain } from '../client/setup'
import { daoBehindGateway } from './setup'

const COURSE = ['open', 'passed', 'executed']
/** Between them, these draw every habit. */
const SEEDS = [8, 10, 11]

/** `old` is a height after the first gifts, and `recent` one before the newest transactions. */
function randomHabits(random: () => number, old: number, recent: number): Habits {
  const pick = <T>(...options: T[]) => options[Math.floor(random() * options.length)]
  const backEnd = () =>
    pick<BackEnd>(
      {},
      { indexFrom: old },
      { indexTo: recent },
      { height: recent },
      { prunedBelow: old },
      { prunedBelow: old, indexFrom: old },
      { hasNoIndex: true },
    )
  return {
    seed: Math.floor(random() * 1e6),
    backEnds: pick([backEnd()], [{}, backEnd()], [backEnd(), backEnd()]),
    ranges: pick<Habits['ranges']>(undefined, 'strictEquality', 400),
    searches: pick(undefined, undefined, undefined, 503),
    maxBytes: pick(undefined, 50_000),
  }
}

test.each(SEEDS)(
  'nothing false is said behind random habits, and all comes right after (seed %i)',
  async (seed) => {
    const gateway = await daoBehindGateway()
    const { behave, cache, dao, direct, rpc } = gateway
    const random = seededRandom(Math.imul(seed, 0x9e3779b1))
    const told: string[] = []
    const client = { chain: chain.config, rpc }
    const look = createWatcher({
      client,
      address: dao.address,
      path: join(tempDir(), 'told.json'),
      options: optionsFor(client, []),
      async tell(lines, name) {
        const status = /^ {2}(?:New proposal|Status): (\w+)/m.exec(lines.join('\n'))?.[1]
        if (status) told.push(`${name} ${status.toLowerCase()}`)
        expect(lines[0]).not.toContain('control changed')
      },
    })

    const readers = {
      inbox: async (node = rpc, kept = cache) =>
        (await queryInbox(node, dao, kept, { seen: {} })).items.map(
          ({ name, proposal }) => `${name} ${proposal.status}`,
        ),
      async search(node = rpc, kept = cache) {
        const all = (await listProposals(node, dao, kept)).all.map((entry) => searchable(entry, []))
        return searchProposals(all, 'plan', []).map(({ name, proposal }) => `${name} ${proposal.status}`)
      },
    }
    const truthOf = async () => ({
      inbox: await readers.inbox(direct, memoryCache()),
      search: await readers.search(direct, memoryCache()),
      ledger: await gateway.ledger(direct, memoryCache()),
    })
    const entriesOf = ({ lines }, upTo = Infinity) =>
      lines.filter(({ height }) => height <= upTo).map(({ hash, amount }) => `${hash} ${amount}`)

    // The two open proposals are past the first page.
    await gateway.propose(2, 15)
    await gateway.giveToken('9')
    const old = (await gateway.giveLarge()) + 1
    let recent = await gateway.give('5')
    await look()
    let before = await truthOf()

    const changes = [
      () => gateway.pass(1),
      () => gateway.execute(1).then(() => gateway.pass(2)),
      () => gateway.propose(1),
    ]
    for (const change of changes) {
      const habits = randomHabits(random, old, recent)
      await change()
      recent = await gateway.give('7')
      const truth = await truthOf()
      behave(habits)
      // A back end that lacks the newest block can only show the chain as it was, or fail.
      const mayBeBehind = habits.backEnds.some(({ height }) => height)
      const tolerate = (error: Error) =>
        mayBeBehind && error.name !== 'AssertionError' ? undefined : Promise.reject(error)

      for (const name of ['inbox', 'search'] as const) {
        const said = await readers[name]().catch(tolerate)
        if (!mayBeBehind) expect(said, name).toEqual(truth[name])
        else expect([...before[name], ...truth[name]], name).toEqual(expect.arrayContaining(said ?? []))
      }
      const ledger = await gateway.ledger().catch(tolerate)
      if (ledger) expect(entriesOf(truth.ledger)).toEqual(expect.arrayContaining(entriesOf(ledger)))
      if (ledger?.addsUp) expect(entriesOf(ledger)).toEqual(entriesOf(truth.ledger, ledger.block.height))
      await look().catch(tolerate)
      before = truth
    }

    behave()
    expect([await readers.inbox(), await readers.search()]).toEqual([before.inbox, before.search])
    await expect.poll(gateway.ledger).toMatchObject({ addsUp: true })
    expect(entriesOf(await gateway.ledger())).toEqual(entriesOf(await gateway.ledger(direct, memoryCache())))
    await look()
    for (const [name, last] of [
      ['A1', 'executed'],
      ['A2', 'passed'],
      ['A18', 'open'],
    ]) {
      const statuses = told.flatMap((line) => (line.startsWith(`${name} `) ? line.split(' ')[1] : []))
      // Each once, in their order, and up to the present one.
      expect(statuses, name).toEqual(COURSE.filter((status) => statuses.includes(status)))
      expect(statuses.at(-1), name).toBe(last)
    }
  },
)
