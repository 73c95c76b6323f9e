import { rehearse } from '../../../src/core/fork/rehearse'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { actingDao } from '../../support/actingDao'
import { testClient } from '../../support/expectSameAsFork'

/** Who runs the proposals of the DAO at `address`. */
export async function runnerOf(client, address: string) {
  const { dao } = await lookUpDao(client.rpc, address)
  return { sender: address, dao, module: dao.proposalModules[0] }
}

/** A new DAO, and a way to rehearse a draft of it. */
export async function rehearsingDao(contracts: string[] = [], options = {}) {
  const acting = await actingDao(contracts, options)
  const client = await testClient()
  const runner = await runnerOf(client, acting.dao.core)
  const draft = (msgs, own = client) => rehearse(own, { ...runner, msgs, stage: { name: 'draft' } })
  return { ...acting, client, runner, draft }
}
