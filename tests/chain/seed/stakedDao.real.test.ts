import { expect, it } from 'vitest'
import { createStakedDao, execute, propose, testChain, vote, wasmExecute } from '../../support/testChain'

it('seeds a staked DAO that has minted, behind a pre-propose module', async () => {
  const { client, stakedDao } = await testChain()
  const { proposals } = await client.queryContractSmart(stakedDao.proposalModule, { list_proposals: {} })
  expect(proposals.map(({ proposal }) => proposal.status)).toEqual(['executed', 'open'])
  expect(await client.queryContractSmart(stakedDao.preProposeModule, { dao: {} })).toBe(stakedDao.core)
  const { total_supply } = await client.queryContractSmart(stakedDao.token, { token_info: {} })
  expect(total_supply).toBe('115750000000')
})

it('builds a staked DAO that takes a deposit and can mint at once', async () => {
  const chain = await testChain()
  const holder = await chain.newAccount()
  const deposit_info = {
    denom: { token: { denom: { native: 'ugrant' } } },
    amount: '5',
    refund_policy: 'never',
  }
  const dao = await createStakedDao(holder, chain.codeIds, { prePropose: { deposit_info } })

  const id = await propose(holder, dao, {
    msgs: [wasmExecute(dao.token, { mint: { recipient: dao.core, amount: '7' } })],
    deposit: [{ denom: 'ugrant', amount: '5' }],
  })
  await vote(holder, dao, id)
  await execute(holder, dao, id)

  expect(await chain.client.queryContractSmart(dao.token, { balance: { address: dao.core } })).toEqual({
    balance: '1000000007',
  })
  expect((await chain.client.getBalance(dao.core, 'ugrant')).amount).toBe('5')
})
