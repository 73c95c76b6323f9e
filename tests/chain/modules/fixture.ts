import { afterAll } from 'vitest'
import { builtinEnvironments } from 'vitest/runtime'
import { abciQuery } from '../../../src/core/chain/rpc/abciQuery'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { msgExecuteProposal, msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { transact } from '../../../src/devnet/seed/signer'
import { startStakingChain } from '../../support/stakingChain'

const chain = await startStakingChain({ native: true })
afterAll(chain.stop)

export const { config, member, dao, codeIds } = chain
export const rpc = createRpc({ chainId: config.chainId, endpoints: config.rpc })

/** Encoders come out of hooks, which need a document. Starting and reaching the node needs Node's own globals. */
async function loadEncoders() {
  const dom = await builtinEnvironments['happy-dom'].setup(globalThis, {})
  const { loadActions } = await import('../../../src/testing/readCards')
  const { EXAMPLE_DAO } = await import('../../../src/testing/scopes')
  const loaded = await loadActions({ name: 'the DAO', dao: { ...EXAMPLE_DAO, address: dao.core } })
  // React finishes unmounting in a later task.
  await new Promise((resolve) => setTimeout(resolve))
  await dom.teardown(globalThis)
  return loaded
}

const actions = await loadEncoders()

/** The message of an action's own encoder. Fields that are left out are those of its first example. */
export function encode(key: string, data: object = {}) {
  const loaded = actions.find(({ action }) => action.key === key)
  return loaded.encode({ ...loaded.action.examples[0], ...data })[0]
}

let proposals = 0

/** Proposes, passes and executes the messages in one transaction. */
export async function pass(...msgs) {
  const id = proposals + 1
  const result = await transact(member, [
    msgPropose(member, dao, { msgs }),
    msgVote(member, dao, id, 'yes'),
    msgExecuteProposal(member, dao, id),
  ])
  proposals = id
  return result
}

/** Asks a module, through the generated codecs of its queries. */
export function ask(module, method: string, request: object, height?: number) {
  const codec = module[`Query${method}Request`]
  return abciQuery(rpc, {
    path: `/${module.protobufPackage}.Query/${method}`,
    request: codec.encode(codec.fromPartial(request)),
    decode: (bytes) => module[`Query${method}Response`].decode(bytes),
    height,
  })
}

export const balance = async (address: string, denom = 'ucosm') =>
  BigInt((await member.client.getBalance(address, denom)).amount)
