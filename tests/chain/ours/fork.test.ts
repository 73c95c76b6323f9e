import { expect, it } from 'vitest'
import { queryLatestBlock } from '../../../src/core/chain/blocks'
import { connect } from '../../../src/core/chain/rpc/connect'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { Fork } from '../../../src/core/fork/Fork'
import { forkStateRpc } from '../../../src/core/fork/run/forkStateRpc'
import { runList } from '../../../src/core/fork/run/runList'
import { findOurs } from '../../../src/core/ours/findOurs'
import { buildExchange, COSM, cw20Asset } from '../../support/exchange'

it('finds on the fork, before and after a list, what it finds on the chain before and after the proposal', async () => {
  const x = await buildExchange()
  const { config } = x.chain
  const rpc = connect(config)
  const { dao } = await lookUpDao(rpc, x.dao.core)
  const leads = { dealtWith: Object.values(x.contracts) }
  const find = async (source, block) => {
    const { contracts, powers, positions, missed } = await findOurs(source, dao, block, leads, {
      positions: true,
    })
    // Another test's contract may take the address that the fork gave to a new one.
    const isOld = (address) => address === dao.address || leads.dealtWith.includes(address)
    return {
      count: contracts.length,
      contracts: contracts.filter(({ address }) => isOld(address)),
      powers: powers.filter(({ over }) => isOld(over)),
      positions: positions.filter(({ contract }) => contract === x.contracts.farm),
      missed,
    }
  }
  const msgs = [
    ...x.msgs.setRewarder(x.outsider.address),
    ...x.msgs.approve(x.contracts.token, x.outsider.address, '5'),
    ...x.msgs.stake('1000'),
    ...x.msgs.swap('1000'),
    ...x.msgs.createPair([COSM, cw20Asset(x.contracts.usd)]),
  ]

  const block = await queryLatestBlock(rpc)
  const fork = new Fork({ chain: config, rpc, report() {} }, block.height)
  const start = fork.world({ ...block, height: block.height + 1, chainId: config.chainId })
  const { worlds } = await runList(fork, start, { msgs, sender: dao.address })
  const before = await find(forkStateRpc(fork, start), block)
  const after = await find(forkStateRpc(fork, worlds.at(-1)), block)

  expect(before).toEqual(await find(rpc, block))
  await x.pass(msgs)
  expect(after).toEqual(await find(rpc, block))
  expect([after.count, after.powers.length]).toEqual([before.count + 2, before.powers.length + 2])
})
