import { queryContractSmart } from '../../chain/wasm'
import { toBase64Json } from '../../cosmos/base64Json'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { queryLinkedContract } from '../queryLinkedContract'
import { queryModule } from '../queryModule'
import type { TokenStaking } from '../staking/types'
import { AFTER_EVERY_BLOCK, queryUnstaking } from '../staking/unstaking'

/** Staking in a cw20-stake contract, which counts in shares of a pool that anyone can top up. */
export const cw20Staking: TokenStaking = {
  kind: 'token',

  async queryPosition(rpc, module, address) {
    const [token, staking] = await Promise.all([
      queryLinkedContract(rpc, { module: module.address, link: 'token_contract' }),
      queryLinkedContract(rpc, { module: module.address, link: 'staking_contract' }),
    ])
    const sharesQuery = { staked_balance_at_height: { address, height: AFTER_EVERY_BLOCK } }
    const [contract, held, shares, staked, unstaking] = await Promise.all([
      queryModule(rpc, staking),
      queryContractSmart<{ balance: string }>(rpc, token, { balance: { address } }),
      queryContractSmart<{ balance: string }>(rpc, staking, sharesQuery),
      queryContractSmart<{ value: string }>(rpc, staking, { staked_value: { address } }),
      queryUnstaking(rpc, staking, address),
    ])
    return {
      contract,
      token: { type: 'cw20', denom: token },
      held: held.balance,
      staked: staked.value,
      shares: shares.balance,
      ...unstaking,
    }
  },

  stakeMsgs: ({ token, contract }, amount) => [
    executeMsg(token.denom, {
      send: { contract: contract.address, amount, msg: toBase64Json({ stake: {} }) },
    }),
  ],

  unstakeMsg({ contract, staked, shares }, amount) {
    // Rounded up, so that a small amount never comes to no shares. All of the stake is
    // exactly all of the shares.
    const wanted = (BigInt(amount) * BigInt(shares) + BigInt(staked) - 1n) / BigInt(staked)
    return executeMsg(contract.address, { unstake: { amount: wanted.toString() } })
  },

  claimMsg: ({ contract }) => executeMsg(contract.address, { claim: {} }),
}
