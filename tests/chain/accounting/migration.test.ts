import i18next from 'i18next'
import { expect, test } from 'vitest'
import { phraseText } from '../../../src/core/review/reviewText'
import { summaryPhrases } from '../../../src/core/review/summary/summaryPhrases'
import { upload } from '../../../src/devnet/seed/contracts'
import { buildExchange, COSM, exchangeBytecode, ucosm } from '../../support/exchange'
import { bankSend, msgExecute, propose, toBinary, transact, wasmExecute } from '../../support/testChain'
import { judgeFor } from './support/judge'

const x = await buildExchange()
const { msgs, codes, outsider } = x
const { pair, factory, usd, wallet } = x.contracts
const judge = await judgeFor(x.dao.core)
const [sameBytes] = await upload(outsider, [exchangeBytecode('oraiswap-pair')])
const offer_asset = { info: COSM, amount: '1000000' }
await transact(outsider, [msgExecute(outsider, pair, { swap: { offer_asset } }, ucosm('1000000'))])
const PAIR_MSG = { admin: x.dao.core }

test('a migration to the same bytes is a note, with its queries and calls tried', async () => {
  const { verdict, warnings, rehearsal, why } = await judge(msgs.migrate(pair, sameBytes, PAIR_MSG))
  expect([verdict, warnings], why).toMatchObject(['clear', [{ code: 'migration', severity: 'info' }]])
  const [{ isSameCode, queries, calls }] = rehearsal.migrations
  expect([isSameCode, queries.broken, calls.broken]).toEqual([true, [], []])
  expect(Math.min(queries.worked, calls.worked)).toBeGreaterThan(0)
})

test('so it is through a factory of ours', async () => {
  const migrate_contract = { contract_addr: pair, new_code_id: sameBytes, msg: toBinary(PAIR_MSG) }
  const { verdict, warnings, why } = await judge([
    { wasm: { update_admin: { contract_addr: pair, admin: factory } } },
    wasmExecute(factory, { migrate_contract }),
  ])
  expect([verdict, warnings], why).toMatchObject(['clear', [{ code: 'migration', path: [1] }]])
})

test('code that leaves the pair unable to answer is a risk that names what stops', async () => {
  const { verdict, warnings, why } = await judge(msgs.migrate(pair, codes.router))
  const namesOf = (code) => warnings.find((one) => one.code === code)?.params.names.split(', ')
  expect(verdict, why).toBe('risk')
  expect(namesOf('queriesStop'), why).toEqual(expect.arrayContaining(['pair', 'pool']))
  expect(namesOf('callsStop')).toContain('swap')
  expect(namesOf('methodsRemoved')).toEqual(expect.arrayContaining(['swap', 'provide_liquidity']))
})

test('the summary leads with what leaves, what comes, what changes and who gains', async () => {
  const words = { t: i18next.t, language: 'en' }
  const summaryOf = async (list) =>
    summaryPhrases(words, await judge(list)).map((one) => phraseText(words, one))
  const [to, member] = [outsider.address, x.member.address]
  const cosm = (address, amount) => bankSend(address, `${amount}000000`, 'ucosm')
  expect(await summaryOf([cosm(to, 5)])).toEqual([`It pays 5 COSM to ${to}.`])
  expect(await summaryOf([cosm(to, 5), cosm(member, 2)])).toEqual(['It pays 7 COSM to 2 recipients.'])
  expect(await summaryOf([cosm(wallet, 5)])).toEqual(['It moves 5 COSM between our own accounts.'])
  expect(await summaryOf(msgs.swap('100000000'))).toEqual([
    expect.stringMatching(/^It gives 100 COSM and gets 98\.\d+ DEX/),
  ])
  expect(await summaryOf(msgs.setFee('1'))).toEqual([
    'The commission rate goes from 0.1% to 100%.',
    'No tokens leave or come.',
  ])
  const add = [{ addr: member, weight: 5 }]
  expect((await summaryOf([wasmExecute(x.dao.group, { update_members: { add, remove: [] } })]))[0]).toBe(
    `The voting power of ${member} goes from 1 to 5.`,
  )
  expect((await summaryOf(msgs.setRewarder(to)))[0]).toBe(`${to} gains a say over ${x.contracts.farm}.`)
})

test('code that is replaced after a proposal opened is a risk, unless the bytes are the same', async () => {
  const list = [
    wasmExecute(usd, { transfer: { recipient: outsider.address, amount: '5' } }),
    ...msgs.swap('1000'),
  ]
  const id = await propose(x.member, x.dao, { msgs: list })
  const { proposal } = await x.query(x.dao.proposalModule, { proposal: { proposal_id: id } })
  const open = {
    proposalId: id,
    proposedAt: proposal.start_height,
    stage: { name: 'voting', ends: proposal.expiration },
  }

  await x.pass(msgs.migrate(pair, sameBytes, PAIR_MSG))
  expect((await judge(list, open)).flagged).toEqual([])
  await x.pass(msgs.migrate(pair, codes.router))
  expect((await judge(list, open)).warnings).toContainEqual(
    expect.objectContaining({ code: 'codeReplaced', severity: 'danger', path: [1] }),
  )
})
