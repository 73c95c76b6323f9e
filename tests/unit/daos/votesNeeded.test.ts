import { expect, test } from 'vitest'
import { passesAtEnd, yesNeeded } from '../../../src/core/daos/outlook'

const MAJORITY = { majority: {} }
const WITH_QUORUM = { threshold_quorum: { threshold: MAJORITY, quorum: { percent: '0.5' } } }

test.each([
  ['a lead without a majority of all', WITH_QUORUM, [40, 35, 0], false, 16n, true],
  ['a lead without a quorum', WITH_QUORUM, [25, 0, 0], false, 31n, false],
  ['abstentions, which lower the bar', WITH_QUORUM, [20, 0, 40], false, 16n, true],
  ['a tie', WITH_QUORUM, [30, 30, 0], false, 26n, false],
  ['votes that can be changed, where only the end counts', WITH_QUORUM, [30, 30, 0], true, 1n, false],
  ['a vote that is lost', WITH_QUORUM, [0, 55, 0], false, undefined, false],
  [
    'a share of all power',
    { absolute_percentage: { percentage: { percent: '0.5' } } },
    [40, 0, 0],
    false,
    15n,
    false,
  ],
  ['a count', { absolute_count: { threshold: '3' } }, [1, 0, 0], false, 2n, false],
])(
  'of 110 votes, counts the yes votes still needed with %s',
  (_, threshold, [yes, no, abstain], allowRevoting, needed, passes) => {
    const vote = {
      threshold,
      allowRevoting,
      totalPower: '110',
      votes: { yes: `${yes}`, no: `${no}`, abstain: `${abstain}` },
    }
    expect([yesNeeded(vote), passesAtEnd(vote)]).toEqual([needed, passes])
  },
)

test('"None of the above" in the lead does not pass', () => {
  const vote = {
    threshold: { plurality: { quorum: MAJORITY } },
    allowRevoting: false,
    totalPower: '10',
    options: [{ title: '', description: '', msgs: [] }],
  }
  expect(
    [
      { 0: '5', 1: '2' },
      { 0: '2', 1: '5' },
    ].map((votes) => passesAtEnd({ ...vote, votes })),
  ).toEqual([true, false])
})
