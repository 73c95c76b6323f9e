import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { PROJECT_DIR } from '../../../src/cli/paths'
import { startThread } from '../../../src/cli/thread/startThread'
import { JOB_LIMITS } from '../../../src/core/fork/worker/Job'
import { setWorkerStarter } from '../../../src/core/fork/worker/JobWorker'
import { constant, END } from '../../../src/devnet/seed/assembleContract'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { tempDir } from '../../cli/fixtures'
import { startDiscord } from '../../support/chatWebhooks'
import { fromDate } from '../../support/rehearsalFixtures'
import { createMembersDao, propose, testChain, wasmExecute } from '../../support/testChain'
import { rehearsingDao } from '../fork/setup'

const chain = await testChain()
const member = await chain.newAccount()
const newDao = (name = 'Test DAO') => createMembersDao(member, chain.codeIds, { name })
const linkTo = (dao, id) => `https://daodao.zone/dao/${dao.core}${id ? `/proposals/A${id}` : ''}`

const GROW = [...constant(0), 0x40, 0, 0x1a]
/** Square roots are slow and cost few steps, so only the deadline ends a loop of them. */
const ROOTS = [...constant(0), ...constant(0), 0x2b, 3, 0, ...Array(55).fill(0x9f), 0x39, 3, 0]

/** A call that loops only from an hour on, so that the node, which other tests share, is spared. */
async function looping(body) {
  const loop = () => [0x03, 0x40, ...body, 0x0c, 0, END, 0x00]
  const execute = fromDate(Date.now() + 3_600_000, loop, writing({}))
  return wasmExecute(await createScripted(member, { label: 'Loop', items: {}, execute }), { run: {} })
}

/** Starts the command as a user does, with this source as its one plugin. */
function docket(args, plugin) {
  const cwd = tempDir()
  if (plugin) writeFileSync(join(cwd, 'own.js'), plugin)
  writeFileSync(
    join(cwd, 'config.json'),
    JSON.stringify({ chains: [chain.config], plugins: plugin && ['own.js'] }),
  )
  const command = [join(PROJECT_DIR, 'scripts/cw-docket.js'), ...args, '--config', 'config.json']
  const child = spawn(process.execPath, command, { cwd })
  onTestFinished(() => void child.kill('SIGKILL'))
  const run = { out: '', errors: '', child, ended: once(child, 'close').then(([code]) => code) }
  child.stdout.on('data', (chunk) => (run.out += chunk))
  child.stderr.on('data', (chunk) => (run.errors += chunk))
  return run
}

const NOISE = `console.log('Loaded'); process.stdout.write('Written\\n'); setInterval(() => {}, 1000)
  Promise.reject(new Error('Stray')); setTimeout(() => { throw new Error('Late') })`

test('review refuses a contract that loops on memory.grow', async () => {
  const dao = await newDao()
  const run = docket([
    'review',
    linkTo(dao, await propose(member, dao, { msgs: [await looping(GROW)] })),
    '--json',
  ])
  expect([await run.ended, run.errors]).toEqual([2, ''])
  expect(JSON.parse(run.out).warnings.map(({ code }) => code)).toContain('neverEnds')
})

test('a thread is ended at the deadline, and the next rehearsal gets another', async () => {
  const { draft } = await rehearsingDao()
  const [slow, quick] = [await looping(ROOTS), await looping(GROW)]
  const { milliseconds } = JOB_LIMITS
  setWorkerStarter(startThread)
  JOB_LIMITS.milliseconds = 4000
  const stopped = await draft([slow]).finally(() => (JOB_LIMITS.milliseconds = milliseconds))
  expect(stopped).toEqual({ status: 'unavailable', cause: 'limit', detail: 'time' })
  expect(await draft([quick])).toMatchObject({ status: 'confirmed' })
})

test('while a contract keeps the machine busy, watch tells of other DAOs and hears Ctrl-C', async () => {
  const [busy, calm] = [await newDao('Busy'), await newDao('Calm')]
  await propose(member, busy, { msgs: [await looping(ROOTS)] })
  const run = docket(['watch', linkTo(busy), linkTo(calm), '--state', '.', '--interval', '1'])
  for (const id of [1, 2, 3]) {
    await propose(member, calm)
    await expect.poll(() => run.out, { timeout: 60_000 }).toContain(`Calm A${id}`)
  }
  run.child.kill('SIGINT')
  expect([await run.ended, run.errors, run.out.includes('Busy')]).toEqual([130, '', false])
})

test('watch goes on past a message that the chat refuses, whatever a plugin leaves running', async () => {
  const [dao, discord] = [await newDao(), await startDiscord('airdrop')]
  for (const title of ['An airdrop', 'A grant']) await propose(member, dao, { title })
  const flags = ['--state', '.', '--once', '--webhook', discord.url]
  const run = docket(['watch', linkTo(dao), ...flags], `${NOISE}; export default { name: 'own' }`)
  expect(await run.ended).toBe(1)
  expect(run.errors).toContain('refused a message with HTTP 400')
  expect(run.out).toMatch(/^Test DAO A1: An airdrop\n[^]*A2: A grant/)
  expect(discord.shown.map(({ content }) => content.split('\n')[1])).toEqual([
    `There is news of proposal A1 of ${dao.core}, in words that this chat refused.`,
    'Test DAO A2: A grant',
  ])
})

async function riskyLink() {
  const dao = await newDao()
  const msgs = [wasmExecute(dao.core, { nominate_admin: { admin: member.address } })]
  return linkTo(dao, await propose(member, dao, { msgs }))
}

test('a plugin that hangs, logs, throws and leaves a timer spoils neither the verdict nor the JSON', async () => {
  const plugin = `${NOISE}; let isFirst = true
    const queryMembers = async () => isFirst ? new Promise(() => (isFirst = false)) : { items: [] }
    export default { name: 'own', adapters: { voting: [{ name: 'stuck', handles: () => true, queryMembers }] } }`
  const run = docket(['review', await riskyLink(), '--json'], plugin)
  expect(await run.ended).toBe(2)
  expect(JSON.parse(run.out).gaps.map(({ reason }) => reason)).toContainEqual(
    expect.stringContaining('"stuck" of the plugin own, in queryMembers, gave no answer'),
  )
  for (const word of ['Loaded', 'Written', 'Stray', 'Late']) expect(run.errors).toContain(word)
})

test('review does not exit with 0 before a verdict', async () => {
  const run = docket(['review', await riskyLink()], 'process.exit(0)')
  expect([await run.ended, run.out]).toEqual([1, ''])
  expect(run.errors).toContain('ended before it had a result')
})

test.each([
  ['control', () => [chain.membersDao.core, '--json']],
  ['draft', () => [actionsFile(), '--actions', '--dao', chain.membersDao.core]],
])('%s ends with its JSON whole, whatever a plugin leaves running', async (name, args) => {
  const run = docket([name, ...args()], `${NOISE}; export default { name: 'own' }`)
  expect(await run.ended, run.errors).toBe(0)
  expect(JSON.parse(run.out)).toMatchObject({ version: 1, dao: chain.membersDao.core })
})

function actionsFile() {
  const path = join(tempDir(), 'actions.json')
  writeFileSync(
    path,
    JSON.stringify([{ key: 'spend', data: { to: member.address, denom: 'ucosm', amount: '5' } }]),
  )
  return path
}
