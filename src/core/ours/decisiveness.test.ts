import { expect, test } from 'vitest'
import type { JsonObject } from '../cosmos/json'
import { decisiveness } from './decisiveness'

const QUORUM = {
  threshold: { threshold_quorum: { threshold: { majority: {} }, quorum: { percent: '0.3' } } },
}
const THREE_SIGNERS = { threshold: { absolute_count: { weight: 3 } } }

const decide = (powers: number[], total: number, ...configs: JsonObject[]) =>
  decisiveness({
    proposals: 10,
    powers: powers.map(String),
    totalPower: String(total),
    modules: configs.map((config) => ({ address: 'module', prefix: 'A', config })),
  })

test.each([
  ['yes', 'reach the quorum without the largest of them', decide([20, 15, 15], 100, QUORUM)],
  ['barely', 'reach it only with the largest', decide([20, 10], 100, QUORUM)],
  ['no', 'fall one short of it', decide([20, 9], 100, QUORUM)],
  ['no', 'are two of three needed signers', decide([1, 1], 5, THREE_SIGNERS)],
  ['no', 'have all left since', decide([0, 0, 0], 5, THREE_SIGNERS)],
  ['barely', 'can pass in one of two modules', decide([1, 1], 5, THREE_SIGNERS, QUORUM)],
  ['unknown', 'face rules that Docket does not know', decide([1], 5, THREE_SIGNERS, {})],
  ['unknown', 'are nobody yet', decide([], 5, QUORUM)],
])('answers %s where the recent voters %s', (answer, _, found) => {
  expect(found.answer).toBe(answer)
})
