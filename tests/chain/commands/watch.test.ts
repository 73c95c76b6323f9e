import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { PROJECT_DIR } from '../../../src/cli/paths'
import { runProgram } from '../../../src/cli/runProgram'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { createMembersDao } from '../../../src/devnet/seed/createMembersDao'
import { bankSend } from '../../../src/devnet/seed/messages'
import { execute, propose, vote } from '../../../src/devnet/seed/proposals'
import { tempDir } from '../../cli/fixtures'
import { testChain } from '../../support/testChain'

async function startWebhook() {
  const hook = { posts: [], status: 204, url: '' }
  const server = createServer(async (request, response) => {
    const body = JSON.parse(await text(request))
    if (hook.status < 300) hook.posts.push(body)
    response.writeHead(hook.status).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return Object.assign(hook, { url: `http://127.0.0.1:${server.address().port}/secret` })
}

test('watch says each thing once, across restarts and a webhook that is down', async () => {
  const chain = await testChain()
  const member = await chain.newAccount()
  const dao = await createMembersDao(member, chain.codeIds)
  const hook = await startWebhook()
  const dir = tempDir()
  await writeFile(join(dir, 'config.json'), JSON.stringify({ chains: [chain.config] }))
  const link = `http://127.0.0.1:1/#/${chain.config.chainId}/dao/${dao.core}`

  function watch(...flags: string[]) {
    const args = [
      'watch',
      link,
      '--config',
      join(dir, 'config.json'),
      '--state',
      dir,
      '--webhook',
      hook.url,
      ...flags,
    ]
    const child = spawn(process.execPath, ['--import', 'tsx', 'src/cli/commands/start.ts', ...args], {
      cwd: PROJECT_DIR,
    })
    onTestFinished(() => void child.kill())
    const run = { out: '', errors: '', child, ended: once(child, 'close').then(([code]) => code) }
    child.stdout.on('data', (chunk) => (run.out += chunk))
    child.stderr.on('data', (chunk) => (run.errors += chunk))
    return run
  }
  const pay = (amount) => [bankSend(exampleAddress('wasm', 51), amount, 'ucosm')]
  const news = ({ out }) => out.split('\n').filter((line) => /^(Test| {2}(New|Status|Verdict))/.test(line))

  await vote(member, dao, await propose(member, dao, { title: 'Long over' }), 'no')
  await propose(member, dao, { title: '<!channel> @everyone ```\n\u001b[2J', msgs: pay('5') })
  const first = watch('--interval', '0.2')
  const title = 'Test DAO A2: <!channel> @everyone ``` [U+001B][2J'
  await expect
    .poll(() => news(first), { timeout: 90_000 })
    .toEqual([title, '  New proposal: Open', '  Verdict: No problems found (clear)'])
  expect(hook.posts).toMatchObject([
    { allowed_mentions: { parse: [] }, text: expect.stringContaining('&lt;!channel&gt;') },
  ])
  expect(hook.posts[0].content.split('```')).toEqual([
    '',
    expect.stringContaining('@everyone'),
    `\n<${link}/proposals/A2>`,
  ])

  hook.status = 500
  await propose(member, dao, { title: 'Too much', msgs: pay('9000000000') })
  await expect.poll(() => first.errors).toContain('answered with HTTP 500')
  expect(first.errors).not.toContain('secret')
  first.child.kill()
  await first.ended

  hook.status = 200
  await vote(member, dao, 2)
  await execute(member, dao, 2)
  const second = watch('--once')
  expect([await second.ended, second.errors]).toEqual([0, ''])
  expect(news(second)).toEqual([
    title,
    '  Status: Executed (was Open)',
    'Test DAO A3: Too much',
    '  New proposal: Open',
    '  Verdict: Risk found (risk)',
  ])
  expect(hook.posts).toHaveLength(3)
})

test('watch runs the checks of the config’s plugins', async () => {
  const chain = await testChain()
  const member = await chain.newAccount()
  const dao = await createMembersDao(member, chain.codeIds)
  await propose(member, dao, { msgs: [bankSend(exampleAddress('wasm', 51), '5', 'ucosm')] })
  const cwd = tempDir()
  const check = `{ code: 'frozen', severity: 'danger', find: () => [{ position: 0, text: 'Payments are frozen.' }] }`
  await writeFile(join(cwd, 'strict.js'), `export default { name: 'strict', warnings: [${check}] }`)
  await writeFile(
    join(cwd, 'config.json'),
    JSON.stringify({ chains: [chain.config], plugins: ['strict.js'] }),
  )

  const link = `http://127.0.0.1:1/#/${chain.config.chainId}/dao/${dao.core}`
  const args = ['watch', link, '--config', 'config.json', '--state', cwd, '--once']
  const stdout = await runProgram(process.execPath, [join(PROJECT_DIR, 'scripts/cw-docket.js'), ...args], {
    cwd,
  })
  expect(stdout).toMatch(/Verdict: Risk found[^]*Payments are frozen/)
})
