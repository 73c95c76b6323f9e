import { fromBase64 } from '@cosmjs/encoding'
import { queryModule } from '../../../src/core/daos/queryModule'
import {
  DAO_ADAPTERS,
  PROPOSAL_ADAPTERS,
  requireAdapter,
  VOTING_ADAPTERS,
} from '../../../src/core/daos/registry'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { queryCw20Balance } from '../../../src/core/chain/tokens'
import { transact } from '../../support/testChain'
import { chain } from './fixtures'

export const rpc = createRpc({ chainId: chain.config.chainId, endpoints: [chain.rpcUrl] })

/** Sends an adapter's contract calls, byte for byte, as one transaction. */
export function send(account, ...msgs) {
  const toCall = ({ wasm: { execute } }) => ({
    typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract',
    value: {
      sender: account.address,
      contract: execute.contract_addr,
      msg: fromBase64(execute.msg),
      funds: execute.funds,
    },
  })
  return transact(account, msgs.map(toCall))
}

export const grantsOf = async (address) => BigInt((await chain.client.getBalance(address, 'ugrant')).amount)
export const cw20sOf = async (token, address) => BigInt(await queryCw20Balance(rpc, token, address))

/** A DAO as the app reads it, with each module driven through its adapter alone. */
export async function openDao(address: string) {
  const core = await queryModule(rpc, address)
  const adapter = requireAdapter(DAO_ADAPTERS, core)
  const dao = await adapter.queryDao(rpc, core)
  const voting = requireAdapter(VOTING_ADAPTERS, dao.votingModule)
  return {
    dao,
    adapter,
    voting,
    modules: dao.proposalModules.map(driveModule),
    powerOf: (account, height?) => adapter.queryPower(rpc, dao, account.address, height),
    members: () => voting.queryMembers(rpc, dao.votingModule),
    positionOf: (account) => voting.staking.queryPosition(rpc, dao.votingModule, account.address),
  }
}

function driveModule(module) {
  const adapter = requireAdapter(PROPOSAL_ADAPTERS, module)
  const terms = () => adapter.queryProposingTerms(rpc, module)
  return {
    module,
    adapter,
    terms,
    async propose(account, content = {}) {
      const msgs = adapter.proposeMsgs(module, await terms(), {
        title: 'Test',
        description: '',
        msgs: [],
        ...content,
      })
      return adapter.createdProposalId(module, await send(account, ...msgs))
    },
    read: (id) => adapter.queryProposal(rpc, module, id),
    status: async (id) => (await adapter.queryProposal(rpc, module, id)).status,
    ballot: (id, account) => adapter.queryBallot(rpc, module, id, account.address),
    rules: () => adapter.queryExecutionRules(rpc, module),
    execution: (id) => adapter.queryExecution(rpc, module, id),
    vote: (account, id, choice, rationale?) => send(account, adapter.voteMsg(module, id, choice, rationale)),
    execute: (account, id) => send(account, adapter.executeMsg(module, id)),
    close: (account, id) => send(account, adapter.closeMsg(module, id)),
  }
}
