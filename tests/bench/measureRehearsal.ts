import { toBech32 } from '@cosmjs/encoding'
import { calculateFee } from '@cosmjs/stargate'
import { createRpc } from '../../src/core/chain/rpc/createRpc'
import { lookUpDao } from '../../src/core/daos/lookUpDao'
import { rehearse } from '../../src/core/fork/rehearse'
import { sha256 } from '../../src/core/vm/sdk/bytes'
import { FEE_DENOM, GAS_PRICE, PREFIX } from '../../src/devnet/seed/devChain'
import { bankSend, msgExecute, toBinary, wasmExecute } from '../../src/devnet/seed/messages'
import { propose } from '../../src/devnet/seed/proposals'
import { transact } from '../../src/devnet/seed/signer'
import { type Figure, medians } from './figures'
import { linkTo } from './measureColdLink'
import { noted, watchCards } from './readable'
import type { Stage } from './stage'
import '../support/setupStandIns'

const holder = (index: number) => toBech32(PREFIX, sha256(String(index)).subarray(0, 20))
const tokenMsg = (balances, minter?: string) => ({
  name: 'Token',
  symbol: 'TOK',
  decimals: 6,
  initial_balances: balances,
  mint: minter && { minter },
})

/** Pays a coin and a cw20, sets an item, adds a member and makes a token. */
function typicalList({ membersDao: dao, codeIds }: Stage, token = dao.token) {
  return [
    bankSend(holder(-1), '1000000', FEE_DENOM),
    wasmExecute(token, { transfer: { recipient: holder(-1), amount: '5' } }),
    wasmExecute(dao.core, { set_item: { key: 'forum', value: 'https://example.org' } }),
    wasmExecute(dao.group, { update_members: { add: [{ addr: holder(-1), weight: 1 }], remove: [] } }),
    {
      wasm: {
        instantiate: {
          code_id: codeIds['cw20-base'],
          label: 'Token',
          funds: [],
          msg: toBinary(tokenMsg([])),
        },
      },
    },
  ]
}

async function createHeldToken({ member, membersDao, codeIds }: Stage, count: number) {
  const balances = Array.from({ length: count }, (_, index) => ({
    address: index ? holder(index) : membersDao.core,
    amount: '9',
  }))
  // One request cannot carry them all.
  const [first, rest] = [balances.slice(0, 8000), balances.slice(8000)]
  const fee = calculateFee(200_000_000, GAS_PRICE)
  const made = await member.client.instantiate(
    member.address,
    codeIds['cw20-base'],
    tokenMsg(first, member.address),
    'Token',
    fee,
  )
  const mints = rest.map(({ address, amount }) =>
    msgExecute(member, made.contractAddress, { mint: { recipient: address, amount } }),
  )
  while (mints.length > 0) await transact(member, mints.splice(0, 100))
  return made.contractAddress
}

/** Calls are held until the rehearsal has nothing left to do, and then answered together. Each such wave counts once. */
async function count(stage: Stage, msgs, codes: Map<string, Uint8Array>) {
  const node = createRpc({ chainId: stage.config.chainId, endpoints: [stage.rpcUrl] })
  const { dao } = await lookUpDao(node, stage.membersDao.core)
  const counts = { trips: 0, tripsBeforeDrill: 0, calls: 0, bytes: 0 }
  const held = []
  const call = (method, params) =>
    new Promise((resolve, reject) => held.push({ method, params, resolve, reject }))
  const codeCache = {
    get: async (sum) => codes.get(sum),
    set: async (sum, code) => void codes.set(sum, code),
  }
  const onProgress = (progress) => progress === 'drill' && (counts.tripsBeforeDrill = counts.trips)

  let rehearsal
  const request = { msgs, sender: dao.address, dao, module: dao.proposalModules[0], stage: { name: 'draft' } }
  void rehearse({ chain: stage.config, rpc: { ...node, call }, codeCache }, request, { onProgress }).then(
    (result) => (rehearsal = result),
  )
  while (!rehearsal) {
    await new Promise((idle) => setTimeout(idle, 50))
    const wave = held.splice(0)
    if (wave.length === 0) continue
    const answers = await Promise.allSettled(wave.map(({ method, params }) => node.call(method, params)))
    counts.trips++
    counts.calls += wave.length
    counts.bytes += JSON.stringify(answers.map(({ value }) => value)).length
    answers.forEach(({ value, reason }, index) =>
      reason ? wave[index].reject(reason) : wave[index].resolve(value),
    )
  }
  if (rehearsal.status !== 'confirmed' || rehearsal.drill?.name !== 'passed') {
    throw new Error(`The rehearsal went wrong: ${JSON.stringify(rehearsal).slice(0, 500)}`)
  }
  return counts
}

async function inPage(stage: Stage, proposal: { name: string; count: number }) {
  return stage.withPage(async (page) => {
    await watchCards(page, proposal)
    await page.addInitScript(() => {
      window.tasks = []
      new PerformanceObserver((list) => window.tasks.push(...list.getEntries())).observe({ type: 'longtask' })
    })
    await page.goto((await stage.serve()) + linkTo(stage, proposal))
    const [readableAt, paintedAt] = [await noted(page, 'readableAt'), await noted(page, 'paintedAt')]
    await page.locator('[data-drill=passed]').waitFor()
    return page.evaluate(
      ([readableAt, paintedAt]) => ({
        seconds: (performance.now() - readableAt) / 1000,
        longest: Math.max(
          0,
          ...window.tasks.filter(({ startTime }) => startTime > paintedAt).map(({ duration }) => duration),
        ),
      }),
      [readableAt, paintedAt],
    )
  })
}

export async function measureRehearsal(stage: Stage): Promise<Figure[]> {
  const msgs = typicalList(stage)
  const codes = new Map()
  const cold = await count(stage, msgs, codes)
  const warm = await count(stage, msgs, codes)
  const few = await count(stage, typicalList(stage, await createHeldToken(stage, 100)), codes)
  const many = await count(stage, typicalList(stage, await createHeldToken(stage, 10_000)), codes)
  const proposal = { name: `A${await propose(stage.member, stage.membersDao, { msgs })}`, count: msgs.length }
  const [page] = await medians(() => inPage(stage, proposal))
  return [
    {
      label: 'Sequential round trips, with no code cached',
      value: cold.tripsBeforeDrill,
      unit: '',
      atMost: 6,
    },
    { label: 'With the drill', value: cold.trips, unit: '', atMost: 10 },
    { label: 'Fetched, with no code cached', value: cold.bytes / 1000, unit: 'KB' },
    { label: 'Fetched, with the code cached', value: warm.bytes / 1000, unit: 'KB', atMost: 100 },
    { label: 'Calls, with a token of 100 holders', value: few.calls, unit: '' },
    { label: 'With 10,000 holders, against that', value: many.calls / few.calls, unit: 'times', atMost: 1.2 },
    {
      label: "The page's longest task after the cards (0 if under 50)",
      value: page.longest,
      unit: 'ms',
      atMost: 100,
    },
    { label: 'From readable cards to the end of the drill', value: page.seconds, unit: 's' },
  ]
}
