import { expect, test } from 'vitest'
import { tallyOutcome } from './tally'

const RULES = { minDeposit: [], quorum: '0.4', threshold: '0.5', vetoThreshold: '0.25' }

// At each limit the SDK's keeper goes one way: a quorum may be just met, a threshold must be
// passed, and so must a veto.
test.each([
  [{ yes: 400 }, 'passes'],
  [{ yes: 399 }, 'quorum'],
  [{ yes: 200, no: 200 }, 'threshold'],
  [{ yes: 2, no: 1, abstain: 397 }, 'passes'],
  [{ abstain: 400 }, 'threshold'],
  [{ yes: 300, no_with_veto: 100 }, 'passes'],
  [{ yes: 300, no_with_veto: 101 }, 'veto'],
  [{ yes: 200, no_with_veto: 100, abstain: 100 }, 'passes'],
  [{ no_with_veto: 399 }, 'quorum'],
])('of 1,000 staked, %j gives %s', (votes, outcome) => {
  const all = Object.entries({ yes: 0, no: 0, abstain: 0, no_with_veto: 0, ...votes })
  const tally = Object.fromEntries(all.map(([choice, stake]) => [choice, String(stake)]))
  expect(tallyOutcome(tally, '1000', RULES)).toBe(outcome)
})
