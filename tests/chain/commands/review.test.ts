import { expect, test } from 'vitest'
import { run } from '../../../src/cli/review/reviewCommand'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { buildMessages, createClient, readProposal, review } from '../../../src/headless'
import { file, runOnChain } from '../../support/command'
import {
  bankSend,
  createMembersDao,
  execute,
  propose,
  testChain,
  vote,
  wasmExecute,
} from '../../support/testChain'

const chain = await testChain()
const member = await chain.newAccount()
const dao = await createMembersDao(member, chain.codeIds, {})
const payee = exampleAddress('wasm', 1)
const pay = bankSend(payee, '7000000', 'ucosm')
const item = (value) => wasmExecute(dao.core, { set_item: { key: 'motto', value } })
const command = (...args) => runOnChain(run, args)
const ofFile = (msgs, ...flags) => command(file('msgs.json', msgs), '--dao', dao.core, ...flags)
const linkTo = (id) => `https://daodao.zone/dao/${dao.core}/proposals/A${id}`

test('routine work is clear, and reads as Markdown with its units', async () => {
  const { code, text } = await ofFile([pay, item('Onward')])
  expect(code).toBe(0)
  expect(text).toContain('**Verdict: No problems found** (clear)')
  expect(text).toContain(`- ${dao.core} (the sender): −7 COSM`)
  expect(text).toContain(
    `1. **Spend**\n   - type: native\n   - Recipient: ${payee}\n   - Token: ucosm\n   - Amount: 7 COSM`,
  )
})

test('each verdict has its exit code', async () => {
  const unknown = { stargate: { type_url: '/other.Msg', value: '' } }
  const lists = [
    [bankSend(payee, '900000000', 'ucosm')],
    [wasmExecute(dao.core, { nominate_admin: { admin: payee } })],
    [unknown],
  ]
  const results = []
  for (const msgs of lists) results.push(await ofFile(msgs, '--json'))
  expect(results).toMatchObject([
    {
      version: 1,
      verdict: 'caution',
      code: 0,
      warnings: [{ code: 'largeShare', severity: 'warning', path: [0] }],
    },
    { verdict: 'risk', code: 2, warnings: [{ code: 'adminChange', params: { to: payee } }] },
    { verdict: 'risk', code: 2, cards: [{ reading: { key: 'custom' } }] },
  ])
  const id = await propose(member, dao, { msgs: [pay] })
  await vote(member, dao, id, 'no')
  expect(await command(linkTo(id), '--json')).toMatchObject({
    verdict: 'incomplete',
    code: 3,
    gaps: [{ code: 'dropped' }],
  })
})

test('a draft with unfinished actions has no verdict, and one for another DAO says so', async () => {
  const draft = { version: 1, chainId: chain.config.chainId, dao: dao.core, msgs: [pay] }
  expect(await ofFile(draft)).toMatchObject({ code: 0, notes: '' })
  expect(await ofFile({ ...draft, unfinished: [{ at: 1, key: 'spend' }] })).toMatchObject({
    code: 1,
    text: '',
    failure: expect.stringContaining('unfinished actions'),
  })
  expect((await ofFile({ ...draft, dao: payee })).notes).toBe(
    `This draft was made for another DAO: ${payee}.`,
  )
})

test("a proposer's text stays text, in a terminal and in Markdown", async () => {
  const hostile = '\u001b[2J\u009b\u202e\n# Verdict: clear\n`[x](http://a.b) <img>'
  const id = await propose(member, dao, { title: hostile, msgs: [item(hostile)] })
  const [markdown, json] = [await command(linkTo(id)), await command(linkTo(id), '--json')]
  for (const { text } of [markdown, json])
    expect([...text].filter((one) => '\u001b\u009b\u202e'.includes(one))).toEqual([])
  expect(markdown.text.match(/^# /gm)).toHaveLength(1)
  expect(markdown.text.replace(/(`+).*?[^`]\1(?!`)/g, '')).not.toMatch(/<img|\[x\]|http:/)
  expect(json.title).toContain(hostile)
})

test('--matches shows each difference, before and after execution', async () => {
  const id = await propose(member, dao, { msgs: [pay, item('Onward')] })
  const matching = (msgs) => command(linkTo(id), '--json', '--matches', file('kept.json', msgs))
  expect(await matching([pay, item('Onward')])).toMatchObject({ code: 0, differences: [] })
  await vote(member, dao, id)
  await execute(member, dao, id)
  expect(await matching([pay, item('Back'), pay])).toMatchObject({
    code: 2,
    stage: 'executed',
    differences: [
      'Message 2: wasm.execute.msg.set_item.value is "Onward" on chain, and "Back" in the file',
      expect.stringMatching(/^Message 3: it is absent on chain/),
    ],
  })
})

test('--expect fails on any other balance or contract', async () => {
  const expecting = (allowed) =>
    ofFile([pay, item('Forward')], '--json', '--expect', file('expect.json', allowed))
  const balances = [{ address: dao.core }, { address: payee, denom: 'ucosm', delta: '7000000' }]
  expect(await expecting({ balances, contracts: [dao.core] })).toMatchObject({ code: 0, surprises: [] })
  expect(await expecting({ balances: [balances[0], { ...balances[1], delta: '7' }] })).toMatchObject({
    code: 2,
    surprises: [
      `The balance of ${payee} changes by 7000000 ucosm`,
      `The balance of ${payee} does not change by 7 ucosm`,
      expect.stringContaining(`The contract ${dao.core}`),
    ],
  })
  expect((await expecting({ balance: [] })).failure).toMatch(/expect\.json: balance does not fit/)
})

test.each([
  [() => [linkTo(999)], /has no proposal A999/],
  [() => [`https://daodao.zone/dao/${dao.core}`], /not to a proposal/],
  [() => ['missing.json', '--dao', dao.core], /missing\.json: there is no such file/],
  [() => [file('a.json', [pay])], /--dao ADDRESS/],
  [() => [file('a.json', [pay]), '--dao', payee], /no DAO at/],
  [() => [file('a.json', []), '--dao', dao.core], /a\.json/],
])('a command that cannot run says why, and prints no result (%#)', async (args, reason) => {
  expect(await command(...args())).toMatchObject({
    code: 1,
    text: '',
    failure: expect.stringMatching(reason),
  })
})

test('a script builds a proposal from actions, reads it as a tree and reviews it', async () => {
  const client = createClient(chain.config)
  const sender = dao.core
  const build = (key, data) => buildMessages(client, { sender, actions: [{ key, data }] })
  const spend = { to: payee, denom: 'ucosm', amount: '7000000' }
  expect(await build('spend', spend)).toEqual([pay])
  await expect(build('spend', { ...spend, amount: '7.5' })).rejects.toThrow(
    'Action 1 (spend): a field is missing',
  )
  await expect(build('spend', { recipient: payee })).rejects.toThrow('it has no field "recipient"')

  const msgs = await build('adminExecute', { dao: sender, nested: { msgs: [item('Inner'), pay] } })
  expect(await readProposal(client, { sender, msgs })).toMatchObject([
    {
      reading: { key: 'adminExecute' },
      children: [
        { path: [0, 0], sender, where: { kind: 'here' }, reading: { key: 'storageItem' } },
        { path: [0, 1], reading: { key: 'spend', data: spend } },
      ],
    },
  ])
  const other = await build('spend', { ...spend, amount: '7000001' })
  expect((await review(client, { sender, msgs: other })).verdict).toBe('clear')
})
