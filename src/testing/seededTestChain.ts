import { createRpc } from '../core/chain/rpc/createRpc'
import { simulate } from '../core/chain/simulate'
import { queryContractSmart } from '../core/chain/wasm'
import { startSeededDevnet } from '../cli/startSeededDevnet'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { cosmosMsgToProto } from '../core/cosmos/cosmosMsgToProto'
import { instantiate, upload } from '../devnet/seed/contracts'
import { DEV_ACCOUNTS, walletOf } from '../devnet/seed/devChain'
import { execute, propose, vote } from '../devnet/seed/proposals'
import { connectSigner, eventValues } from '../devnet/seed/signer'
import { standInContracts } from '../devnet/seed/standInContracts'
import { offerStandIns } from '../devnet/standIns/offerStandIns'
import type { TestChain } from './startTestChain'

/** Always on the stand-ins, so that a test does not depend on what its machine has built. */
export async function seededTestChain(): Promise<TestChain> {
  // A page that a test renders in Node has no worker, so its contracts run in this thread.
  offerStandIns()
  const { seed, stop } = await startSeededDevnet(standInContracts)
  const { config, codeIds, membersDao: dao } = seed
  const rpc = createRpc({ chainId: config.chainId, endpoints: config.rpc })
  const connect = async (index: 0 | 1) =>
    connectSigner(config.rpc[0] ?? '', await walletOf(DEV_ACCOUNTS[index].mnemonic))
  const [first, second] = await Promise.all([connect(0), connect(1)])

  async function runProposal(msgs: CosmosMsg[]) {
    // Simulate first: the DAO would record only an error code, while a simulation gives the reason.
    await simulate(
      rpc,
      msgs.map((msg) => cosmosMsgToProto(msg, dao.core)),
    )
    const id = await propose(first, dao, { msgs })
    await vote(first, dao, id)
    await vote(second, dao, id)
    // The module catches a message's failure, so the transaction succeeds either way.
    const result = await execute(first, dao, id)
    if (eventValues(result, 'wasm', 'proposal_execution_failed').length === 0) return
    throw new Error(`Proposal ${id} failed in execution`)
  }

  return {
    config,
    dao: dao.core,
    token: dao.token,
    codeIds,
    store: async (bytecode) => Number((await upload(first, [bytecode]))[0]),
    instantiate: (codeId, msg) => instantiate(first, { codeId, msg, label: 'Test', admin: dao.core }),
    runProposal,
    query: (contract, query) => queryContractSmart(rpc, contract, query),
    stop,
  }
}
