import { expect, test } from 'vitest'
import { executeMsg } from '../cosmos/cosmosMsg'
import { reviewDifferences, signedDifferences } from './differences'
import type { Review } from './Review'

const token = { type: 'native', denom: 'ucosm' } as const

type Parts = Partial<Review> & { deltas?: Record<string, number>; created?: string }

function review({ deltas = {}, created, ...rest }: Parts = {}): Review {
  const balances = Object.entries(deltas).map(([address, delta]) => ({
    address,
    token,
    delta: String(delta),
  }))
  const contracts = created ? [{ kind: 'instantiate', address: created, codeId: '1' }] : []
  const effects = { balances, contracts, nfts: [], stake: [] }
  const simulation = { outcome: 'succeeds', spans: [] }
  return { sender: 'dao', warnings: [], gaps: [], changes: [], simulation, effects, ...rest } as Review
}

const warned = (params: Review['warnings'][number]['params'], severity: 'warning' | 'info' = 'warning') => ({
  warnings: [{ code: 'some', severity, path: [0], params }],
})

test.each<[string, Parts, Parts, string[]]>([
  [
    'a trade that gives less',
    { deltas: { dao: 1000, pool: -1000 } },
    { deltas: { dao: 900, pool: -900 } },
    ['balance', 'balance'],
  ],
  ['a price that moves a little', { deltas: { dao: 1000 } }, { deltas: { dao: 995 } }, []],
  ['rewards that have grown', { deltas: { dao: 10, chain: -10 } }, { deltas: { dao: 30, chain: -30 } }, []],
  [
    'a cancelled vest whose recipient has earned a little more',
    { deltas: { vest: -9_000_000, dao: 8_999_983, ann: 17 } },
    { deltas: { vest: -9_000_000, dao: 8_999_980, ann: 20 } },
    [],
  ],
  [
    'a small payment beside a large one that doubles',
    { deltas: { dao: -9_001_000, ben: 9_000_000, ann: 1000 } },
    { deltas: { dao: -9_002_000, ben: 9_000_000, ann: 2000 } },
    ['balance'],
  ],
  ['another payee', { deltas: { ann: 5 } }, { deltas: { ben: 5 } }, ['balance', 'balance']],
  [
    'a new contract at another address',
    { created: 'one', deltas: { one: 5 } },
    { created: 'two', deltas: { two: 5 } },
    [],
  ],
  [
    "funds for an address that is now a stranger's",
    { created: 'one', deltas: { one: 5 } },
    { created: 'two', deltas: { one: 5 } },
    ['balance', 'balance'],
  ],
  ['a warning about another party', warned({ to: 'ann' }), warned({ to: 'ben' }), ['warning']],
  [
    'a larger share',
    warned({ share: { part: '6', total: '10' } }),
    warned({ share: { part: '6', total: '7' } }),
    ['warning'],
  ],
  ['a countdown', warned({ left: { seconds: 90 } }), warned({ left: { seconds: 80 } }), []],
  ['a warning that has gone', warned({}), {}, ['warningGone']],
  ['a new note', {}, warned({}, 'info'), []],
  ['a new gap', {}, { gaps: [{ code: 'balances' }] }, ['gap']],
  ['a failure', {}, { simulation: { outcome: 'fails', reason: 'no' } }, ['outcome']],
])('compares two reviews with %s', (_name, shown, now, kinds) => {
  expect(reviewDifferences(review(shown), review(now)).map(({ kind }) => kind)).toEqual(kinds)
})

test('names the field of a call that has changed', () => {
  const call = (quorum: string) => ({ msgs: [executeMsg('module', { update: { quorum, open: true } })] })
  expect(signedDifferences(call('0.2'), call('0.5'))).toMatchObject([
    { position: 0, path: ['wasm', 'execute', 'msg', 'update', 'quorum'], before: '0.2', after: '0.5' },
  ])
})

test('finds a deposit that has changed', () => {
  const deposit = { token, amount: '10', refund: 'always' } as const
  expect(signedDifferences({ msgs: [] }, { msgs: [], deposit })).toEqual([
    { kind: 'deposit', after: deposit },
  ])
  expect(signedDifferences({ msgs: [], deposit }, { msgs: [], deposit: { ...deposit } })).toEqual([])
})
