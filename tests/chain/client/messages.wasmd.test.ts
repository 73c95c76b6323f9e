import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { toBase64 } from '@cosmjs/encoding'
import { MsgSubmitProposal } from 'cosmjs-types/cosmos/gov/v1/tx'
import { QueryValidatorsRequest, QueryValidatorsResponse } from 'cosmjs-types/cosmos/staking/v1beta1/query'
import { afterAll, describe, expect, test } from 'vitest'
import { eventAttribute } from '../../../src/core/chain/events'
import { abciQuery } from '../../../src/core/chain/rpc/abciQuery'
import { sendTransaction } from '../../../src/core/chain/sendTransaction'
import { initWasmdHome } from '../../../src/cli/realChain/initWasmdHome'
import { startWasmd } from '../../../src/cli/realChain/startWasmd'
import { createFakeWallet } from '../../support/fakeWallet'
import { toBinary } from '../../support/testChain'
import { chain, connectedMember, rpcTo, walletNamed } from './setup'

const stake = (amount: string) => ({ denom: 'stake', amount })
const valueIn = ({ tx }, type, key) =>
  eventAttribute(
    tx.events.find((event) => event.type === type),
    key,
  )

// On the shared node only the validator holds the staking token, so this file runs a node of its own.
const staker = await chain.newAccount([])
const home = await mkdtemp(join(tmpdir(), 'docket-staking-'))
await initWasmdHome(home, [
  { address: staker.address, coins: [stake('1000000000'), { denom: 'ucosm', amount: '1000000000' }] },
])
const node = await startWasmd(home)
afterAll(async () => {
  await node.stop()
  await rm(home, { recursive: true })
})
const rpc = rpcTo([node.rpcUrl])

async function sendAsStaker(aminoOnly: boolean, messages) {
  createFakeWallet(staker, { aminoOnly }).install()
  const account = await walletNamed('keplr').connect()
  const outcome = await sendTransaction({ rpc, chain: chain.config, account, messages })
  expect(outcome.state, outcome.reason).toBe('succeeded')
  return outcome
}

describe.each([false, true])('with amino-only %s', (aminoOnly) => {
  test('staking and distribution messages run', async () => {
    const validator = await abciQuery(rpc, {
      path: '/cosmos.staking.v1beta1.Query/Validators',
      request: QueryValidatorsRequest.encode({ status: '' }),
      decode: (bytes) => QueryValidatorsResponse.decode(bytes).validators[0].operatorAddress,
    })
    const outcome = await sendAsStaker(aminoOnly, [
      { staking: { delegate: { validator, amount: stake('900') } } },
      { distribution: { withdraw_delegator_reward: { validator } } },
      { staking: { undelegate: { validator, amount: stake('400') } } },
      { distribution: { set_withdraw_address: { address: staker.address } } },
    ])
    expect(valueIn(outcome, 'delegate', 'amount')).toBe('900stake')
    expect(valueIn(outcome, 'unbond', 'amount')).toBe('400stake')
  })

  test('governance votes run, on a proposal made by a stargate message', async () => {
    const proposal = {
      proposer: staker.address,
      title: 'T',
      summary: 'S',
      metadata: 'M',
      initialDeposit: [stake('10000000')],
    }
    const value = toBase64(MsgSubmitProposal.encode(MsgSubmitProposal.fromPartial(proposal)).finish())
    const submitted = await sendAsStaker(false, [
      { stargate: { type_url: MsgSubmitProposal.typeUrl, value } },
    ])
    const proposal_id = Number(valueIn(submitted, 'submit_proposal', 'proposal_id'))

    const plain = await sendAsStaker(aminoOnly, [{ gov: { vote: { proposal_id, vote: 'no_with_veto' } } }])
    expect(valueIn(plain, 'proposal_vote', 'option')).toContain('"option":4')
    const options = [
      { option: 'yes', weight: '0.25' },
      { option: 'no', weight: '0.75' },
    ]
    const weighted = await sendAsStaker(aminoOnly, [{ gov: { vote_weighted: { proposal_id, options } } }])
    expect(valueIn(weighted, 'proposal_vote', 'option')).toContain(
      '{"option":3,"weight":"0.750000000000000000"}',
    )
  })

  test('instantiate2 and clear_admin run', async () => {
    const { member, send } = await connectedMember({ aminoOnly })
    const group = {
      code_id: chain.codeIds['cw4-group'],
      label: 'L',
      msg: toBinary({ members: [] }),
      funds: [],
    }
    const created = await send([
      { wasm: { instantiate2: { ...group, admin: member.address, salt: 'AQID' } } },
    ])
    const address = valueIn(created, 'instantiate', '_contract_address')
    expect(await send([{ wasm: { clear_admin: { contract_addr: address } } }])).toMatchObject({
      state: 'succeeded',
    })
    expect((await chain.client.getContract(address)).admin).toBeUndefined()
  })
})
