import { createMembersDao, testChain } from '../../support/testChain'
import { daoRoute } from './member'

/** Creates a DAO that has a new member for each weight. */
export async function daoOf(weights: number[]) {
  const chain = await testChain()
  const accounts = await chain.newAccounts(weights.length)
  const members = accounts.map(({ address }, index) => ({ addr: address, weight: weights[index] }))
  const dao = await createMembersDao(accounts[0], chain.codeIds, { members })
  const config = chain.configFor(accounts, [dao.core])
  return { chain, accounts, dao, config, route: (rest = '') => daoRoute(config.chainId, dao.core, rest) }
}
