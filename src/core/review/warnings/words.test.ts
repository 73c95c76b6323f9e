import { expect, test } from 'vitest'
import { exampleAddress } from '../../cosmos/address'
import { plainTree } from '../../read/readTree'
import { statedFacts } from '../runReview'
import { WORD_CHECKS } from './words'

const DAO = exampleAddress('wasm', 1, 'contract')
const [ADA, BEN, CY] = [2, 3, 4].map((seed) => exampleAddress('wasm', seed))
const COSM = { type: 'native', denom: 'ucosm', symbol: 'COSM', decimals: 6, verified: true }

/** Pays Ada the first amount and Ben the second, in whole COSM. */
function codesFor(text, amounts) {
  const msgs = amounts.map((amount, index) => ({
    bank: {
      send: { to_address: [ADA, BEN][index], amount: [{ denom: 'ucosm', amount: `${amount * 1e6}` }] },
    },
  }))
  const request = { msgs, text, sender: DAO, stage: { name: 'draft' } }
  const facts = statedFacts({ daos: [], assets: [COSM] }, request, plainTree(msgs, DAO))
  const tokens = new Map([['ucosm', { token: COSM }]])
  return WORD_CHECKS.flatMap(({ find }) => find({ ...facts, tokens })).map(({ code }) => code)
}

test.each([
  ['Pay the auditor', [1500]],
  ['Pay 1,500 COSM', [1500]],
  ['Pagar 1.500 COSM', [1500]],
  ['支付1500 COSM给审计方', [1500]],
  ['Pay **1 500** $COSM', [1500]],
  ['About 1.2k cosm', [1240]],
  ['5 million COSM', [5_000_000]],
  ['1500000000ucosm', [1500]],
  ['3 months at 500 COSM', [1500]],
  ['1,000 COSM for the audit and 500 COSM for the review', [1500]],
  ['Of a budget of 10,000 COSM, this pays the first 2,500', [2500]],
  ['Payroll of 300 COSM', [100, 200]],
  ['100 COSM each', [100, 100]],
  ['Ada gets 100 COSM, and Ben the usual', [100, 200]],
  ['Invoice 42 of 2026, for 900 USD', [1500]],
  [`Pay ${ADA.toUpperCase()} from ${DAO}`, [1]],
  [`Pay ${ADA}, and Ben`, [1, 2]],
])('“%s” agrees with paying %j', (text, amounts) => {
  expect(codesFor(text, amounts)).toEqual([])
})

test.each([
  ['Pay 500 COSM', [5000], 'otherAmountThanText'],
  ['Pay 5 million COSM', [512], 'otherAmountThanText'],
  ['Ada gets 100 COSM and Ben 200 COSM', [100, 2000], 'otherAmountThanText'],
  ['支付500 COSM', [5000], 'otherAmountThanText'],
  [`Pay ${CY}.`, [1], 'otherPayeeThanText'],
  [`Pay ${ADA} and [Ben](https://example.org/${CY})`, [1, 2], 'otherPayeeThanText'],
])('“%s” disagrees with paying %j', (text, amounts, code) => {
  expect(codesFor(text, amounts)).toEqual([code])
})
