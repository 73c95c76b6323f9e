import {
  QueryAllContractStateRequest,
  QueryAllContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { expect } from 'vitest'
import { atHeight } from '../../src/core/chain/client'
import { eventAttribute } from '../../src/core/chain/events'
import { abciQuery } from '../../src/core/chain/rpc/abciQuery'
import { createRpc } from '../../src/core/chain/rpc/createRpc'
import { queryContractInfo, queryContractSmart } from '../../src/core/chain/wasm'
import { executeMsg } from '../../src/core/cosmos/cosmosMsg'
import { netChanges } from '../../src/core/fork/changes/values'
import type { CodeCache } from '../../src/core/fork/code/CodeCache'
import { disagreement } from '../../src/core/fork/compare'
import { Fork } from '../../src/core/fork/Fork'
import { queryBlock } from '../../src/core/fork/queryBlock'
import { allCalls } from '../../src/core/fork/run/describeCall'
import { runList } from '../../src/core/fork/run/runList'
import { counters } from '../../src/core/vm/store/table'
import { testChain } from './testChain'

/** What the proposal itself, and not its messages, leaves in the DAO's modules. */
const OF_THE_PROPOSAL = /^(..)?(proposals|ballots|proposal_count|deposits)/s
/** Other test files may make contracts earlier in the same block, which moves the addresses. */
const MAX_EARLIER_CONTRACTS = 30

export function memoryCache(): CodeCache {
  const codes = new Map<string, Uint8Array>()
  return {
    get: async (checksum) => codes.get(checksum),
    set: async (checksum, code) => void codes.set(checksum, code),
  }
}

const codeCache = memoryCache()

export async function testClient() {
  const { config, rpcUrl } = await testChain()
  return { chain: config, rpc: createRpc({ chainId: config.chainId, endpoints: [rpcUrl] }), codeCache }
}

/** A contract's record and all its storage, read with the stock codecs. */
async function dump(rpc, address: string): Promise<Record<string, string>> {
  const info = await queryContractInfo(rpc, address)
  if (!info) return {}
  const entries = [['record', btoa(JSON.stringify({ code_id: Number(info.codeId), admin: info.admin }))]]
  let key = new Uint8Array()
  do {
    const { models, pagination } = await abciQuery(rpc, {
      path: '/cosmwasm.wasm.v1.Query/AllContractState',
      request: QueryAllContractStateRequest.encode(
        QueryAllContractStateRequest.fromPartial({ address, pagination: { key } }),
      ),
      decode: (bytes) => QueryAllContractStateResponse.decode(bytes),
    })
    entries.push(
      ...models.map((model) => [
        Buffer.from(model.key).toString('hex'),
        Buffer.from(model.value).toString('base64'),
      ]),
    )
    key = pagination.nextKey
  } while (key.length > 0)
  return Object.fromEntries(entries)
}

/**
 * Replays on a fork the proposal that `tx` executed, and expects the same outcome and events, and in every
 * contract that either of them reached the same bytes under every key. Gives the fork's run.
 */
export async function expectSameAsFork(modules, msgs, tx: { height: number; events }) {
  const client = await testClient()
  const { dao: core } = await queryContractSmart(
    atHeight(client.rpc, tx.height - 1),
    modules.proposalModule,
    { config: {} },
  )
  const dao = { ...modules, core }
  const fork = new Fork({ ...client, report: () => undefined }, tx.height - 1)
  const block = await queryBlock(client.rpc, tx.height)
  const hook = { sender: dao.proposalModule, msg: executeMsg(dao.core, { execute_proposal_hook: { msgs } }) }
  const failed = tx.events.some((event) => eventAttribute(event, 'proposal_execution_failed'))
  const witness = failed ? { outcome: 'fails' } : { outcome: 'succeeds', events: tx.events, isExcerpt: true }

  let run
  for (let earlier = 0; earlier < MAX_EARLIER_CONTRACTS; earlier++) {
    const world = fork.world(block)
    const context = { ...fork.context(world), store: world.store }
    counters.set(context, 'instance', (await fork.settle(() => counters.get(context, 'instance'))) + earlier)
    run = await runList(fork, world, { msgs, sender: dao.core, hook })
    if (!disagreement(run.recorded, run.events, witness)) break
  }
  const { recorded } = run
  expect(disagreement(recorded, run.events, witness)).toBeUndefined()
  expect(recorded.outcome).toMatchObject({ name: failed ? 'fails' : 'succeeds' })

  const changes = failed ? [] : netChanges(recorded)
  const called = recorded.actions.flatMap(({ call }) => allCalls(call)).filter(({ msg }) => msg.wasm)
  // A contract that ran before the list did, such as a deposit's token, has changes that are not the list's.
  const addressOf = (event) => eventAttribute(event, '_contract_address')
  const start = tx.events.findIndex((event) => eventAttribute(event, 'action') === 'execute_proposal_hook')
  const earlier = tx.events.slice(0, Math.max(start, 0)).map(addressOf)
  const others = tx.events.map(addressOf).filter((address) => !earlier.includes(address))
  const reached = [core, dao.proposalModule, ...called.map(({ target }) => target), ...others]
  await expectSameStorage(changes, reached.filter(Boolean), tx.height, [
    dao.proposalModule,
    dao.preProposeModule,
  ])
  return recorded
}

/**
 * Expects that `changes` are all that the block at `height` did to these contracts, a proposal's own record
 * in `modules` aside.
 */
export async function expectSameStorage(
  changes,
  contracts: string[],
  height: number,
  modules: string[] = [],
) {
  const client = await testClient()
  await Promise.all(
    [...new Set(contracts)].map(async (contract) => {
      const [forked, real] = await Promise.all(
        [height - 1, height].map((at) => dump(atHeight(client.rpc, at), contract)),
      )
      for (const { key = 'record', after } of changes.filter((change) => change.contract === contract)) {
        forked[key] = after && (after.base64 ?? Buffer.from(after.text).toString('base64'))
      }
      const isModule = modules.includes(contract)
      const compared = (state) =>
        Object.fromEntries(
          Object.entries(state).filter(
            ([key]) => !isModule || !OF_THE_PROPOSAL.test(Buffer.from(key, 'hex').toString('latin1')),
          ),
        )
      expect.soft(compared(forked), `the storage of ${contract}`).toEqual(compared(real))
    }),
  )
}
