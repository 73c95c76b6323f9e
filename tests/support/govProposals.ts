import { QueryProposalRequest, QueryProposalResponse } from 'cosmjs-types/cosmos/gov/v1/query'
import { QueryValidatorsRequest, QueryValidatorsResponse } from 'cosmjs-types/cosmos/staking/v1beta1/query'
import { vi } from 'vitest'
import { abciQuery } from '../../src/core/chain/rpc/abciQuery'
import { createRpc } from '../../src/core/chain/rpc/createRpc'
import { cosmosMsgToProto } from '../../src/core/cosmos/cosmosMsgToProto'
import { moduleAddress } from '../../src/core/vm/sdk/address'
import { bothCoins, PREFIX, STAKING_DENOM } from '../../src/devnet/seed/devChain'
import { firstEventValue } from '../../src/devnet/seed/signer'
import { testChain, transact } from './testChain'

export const GOV = moduleAddress('gov', PREFIX)

const stake = (amount: number) => ({ denom: STAKING_DENOM, amount: String(amount) })
/** The least that the chain takes with an expedited proposal, and what opens the vote on either kind. */
const [FIRST_DEPOSIT, WHOLE_DEPOSIT] = [500_000, 50_000_000]
const OPTIONS = { yes: 1, abstain: 2, no: 3, no_with_veto: 4 }
const PASSED = 3

/** A protobuf message, as a list holds it. */
export function govMsg(codec, fields: object) {
  const value = Buffer.from(codec.encode(codec.fromPartial(fields)).finish()).toString('base64')
  return { stargate: { type_url: codec.typeUrl, value } }
}

/**
 * A new account on wasmd with enough stake to decide a chain proposal alone. A vote takes a minute, or five
 * seconds where it is `expedited`. An expedited one that does not pass goes on for the minute.
 */
export async function govVoter() {
  const chain = await testChain()
  const rpc = createRpc({ chainId: chain.config.chainId, endpoints: [chain.rpcUrl] })
  const account = await chain.newAccount([stake(2_000_000_000), ...bothCoins('10000000000')])
  const { address } = account
  const { validators } = await abciQuery(rpc, {
    path: '/cosmos.staking.v1beta1.Query/Validators',
    request: QueryValidatorsRequest.encode(QueryValidatorsRequest.fromPartial({})),
    decode: (bytes) => QueryValidatorsResponse.decode(bytes),
  })
  const validatorAddress = validators[0].operatorAddress
  await transact(account, [
    {
      typeUrl: '/cosmos.staking.v1beta1.MsgDelegate',
      value: { delegatorAddress: address, validatorAddress, amount: stake(10_000_000) },
    },
  ])

  /** Submits a proposal and gives its id. It stays in the deposit period until it is opened. */
  async function submit({ title, summary = title, msgs = [], expedited = false }): Promise<string> {
    const value = {
      messages: msgs.map((msg) => cosmosMsgToProto(msg, GOV)),
      initialDeposit: [stake(FIRST_DEPOSIT)],
      proposer: address,
      metadata: msgs.length === 0 ? title : '',
      title,
      summary,
      expedited,
    }
    const tx = await transact(account, [{ typeUrl: '/cosmos.gov.v1.MsgSubmitProposal', value }])
    return firstEventValue(tx, 'submit_proposal', 'proposal_id')
  }

  /** Starts these votes in one block, and votes in each. */
  function open(ids: string[], choice: keyof typeof OPTIONS | null = 'yes') {
    const messages = ids.map(BigInt).flatMap((proposalId) => [
      {
        typeUrl: '/cosmos.gov.v1.MsgDeposit',
        value: { proposalId, depositor: address, amount: [stake(WHOLE_DEPOSIT)] },
      },
      ...(choice
        ? [
            {
              typeUrl: '/cosmos.gov.v1.MsgVote',
              value: { proposalId, voter: address, option: OPTIONS[choice] },
            },
          ]
        : []),
    ])
    return transact(account, messages)
  }

  /** The proposal, read with the stock codec, once its vote has ended. */
  function ended(id: string) {
    const read = async () => {
      const { proposal } = await abciQuery(rpc, {
        path: '/cosmos.gov.v1.Query/Proposal',
        request: QueryProposalRequest.encode({ proposalId: BigInt(id) }),
        decode: (bytes) => QueryProposalResponse.decode(bytes),
      })
      return proposal.status >= PASSED && proposal
    }
    return vi.waitUntil(read, { timeout: 90_000, interval: 250 })
  }

  async function pass(ids: string[]) {
    await open(ids)
    return Promise.all(ids.map(ended))
  }

  return { account, address, submit, open, ended, pass }
}
