import type { JsonObject } from '../../core/cosmos/json'
import { codeIdOf, type CodeIds } from './contracts'
import { createDao, type SeededDao, type DaoOptions, moduleInfo } from './createDao'
import { FEE_DENOM } from './devChain'
import { msgExecute, msgSend, toBinary } from './messages'
import { type Signer, transact } from './signer'

export type StakedDao = SeededDao & { token: string; staking: string }

type StakedDaoOptions = DaoOptions & {
  /** Who holds the new token, and how much of it each stakes. The creator alone, unless given. */
  holders?: { signer: Signer; balance: string; staked: string }[]
  /** Fields that replace those of the voting module's `token_info.new`. */
  token?: JsonObject
}

/**
 * Creates a DAO that votes with a new cw20 token, which it may mint. There are no stand-ins
 * for its contracts.
 */
export async function createStakedDao(
  creator: Signer,
  codeIds: CodeIds,
  options: StakedDaoOptions = {},
): Promise<StakedDao> {
  const { holders = [{ signer: creator, balance: '1000000000', staked: '500000000' }] } = options
  const voting = moduleInfo(codeIds, 'dao-voting-cw20-staked', {
    token_info: {
      new: {
        code_id: codeIdOf(codeIds, 'cw20-base'),
        staking_code_id: codeIdOf(codeIds, 'cw20-stake'),
        label: 'Governance token',
        name: 'Governance Token',
        symbol: 'GOV',
        decimals: 6,
        initial_balances: holders.map(({ signer, balance }) => ({
          address: signer.address,
          amount: balance,
        })),
        initial_dao_balance: '1000000000',
        ...options.token,
      },
    },
  })
  const dao = await createDao(creator, codeIds, voting, { prePropose: {}, ...options })
  const token: string = await creator.client.queryContractSmart(dao.votingModule, { token_contract: {} })
  const staking: string = await creator.client.queryContractSmart(dao.votingModule, { staking_contract: {} })

  await Promise.all(
    holders
      .filter(({ staked }) => staked !== '0')
      .map(({ signer, staked }) => {
        const send = { contract: staking, amount: staked, msg: toBinary({ stake: {} }) }
        return transact(signer, [msgExecute(signer, token, { send })])
      }),
  )
  // Send a transaction to make a block pass, since stake counts only from the next block.
  await transact(creator, [msgSend(creator, creator.address, [{ denom: FEE_DENOM, amount: '1' }])])
  return { ...dao, token, staking }
}
