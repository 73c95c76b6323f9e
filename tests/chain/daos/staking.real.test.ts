import { expect, test } from 'vitest'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { createStakedDao, toBinary } from '../../support/testChain'
import { openDao, rpc, send } from './drive'
import { chain, createNativeStakedDao, createNftDao, nextBlock } from './fixtures'

const [holder, latecomer] = await chain.newAccounts(2)
const unstaking_duration = { height: 1 }

async function openStaked(address: string) {
  const opened = await openDao(address)
  const { staking } = opened.voting
  const act = (toMsgs) => async (account, amount?) => {
    await send(account, ...[toMsgs(await opened.positionOf(account), amount)].flat())
    await nextBlock(account)
  }
  return {
    ...opened,
    stake: act(staking.stakeMsgs),
    unstake: act(staking.unstakeMsg),
    claim: act(staking.claimMsg),
  }
}

test('a cw20 holder stakes, votes only on later proposals, and gets a topped-up stake back', async () => {
  const { core, token, staking } = await createStakedDao(holder, chain.codeIds, {
    holders: [
      { signer: holder, balance: '1000', staked: '100' },
      { signer: latecomer, balance: '300', staked: '0' },
    ],
    token: { unstaking_duration },
  })
  const dao = await openStaked(core)
  const [module] = dao.modules
  const id = await module.propose(holder)
  await dao.stake(latecomer, '300')
  expect(await dao.powerOf(latecomer)).toBe('300')
  expect(await dao.powerOf(latecomer, (await module.read(id)).startHeight)).toBe('0')
  await expect(module.vote(latecomer, id, 'yes')).rejects.toThrow(/not registered to vote/i)
  expect((await dao.members()).items).toContainEqual({ address: latecomer.address, power: '300' })

  await send(
    holder,
    executeMsg(token, { send: { contract: staking, amount: '400', msg: toBinary({ fund: {} }) } }),
  )
  expect(await dao.positionOf(latecomer)).toMatchObject({
    held: '0',
    staked: '600',
    shares: '300',
    unstakingPeriod: unstaking_duration,
  })
  await dao.unstake(latecomer, '200')
  expect(await dao.positionOf(latecomer)).toMatchObject({ staked: '400', claims: [{ amount: '200' }] })
  await dao.unstake(latecomer, '400')
  await dao.claim(latecomer)
  expect(await dao.positionOf(latecomer)).toMatchObject({ held: '600', staked: '0', claims: [] })
  expect((await dao.members()).items).toEqual([{ address: holder.address, power: '100' }])
})

test('a holder of a native token stakes, proposes, unstakes and claims', async () => {
  const dao = await openStaked((await createNativeStakedDao(holder, { unstaking_duration })).core)
  const { held } = await dao.positionOf(holder)
  expect(await dao.voting.queryPowerToken(rpc, dao.dao.votingModule)).toEqual({
    type: 'native',
    denom: 'ugrant',
  })
  await expect(dao.modules[0].propose(holder)).rejects.toThrow(/not allowed|member/i)

  await dao.stake(holder, '70')
  expect((await dao.members()).items).toEqual([{ address: holder.address, power: '70' }])
  expect(await dao.modules[0].propose(holder)).toBe(1)
  await dao.unstake(holder, '30')
  expect(await dao.positionOf(holder)).toMatchObject({
    staked: '40',
    claims: [{ amount: '30', releaseAt: { at_height: expect.any(Number) } }],
  })
  await dao.claim(holder)
  expect(await dao.positionOf(holder)).toMatchObject({ held: String(BigInt(held) - 40n), claims: [] })
  expect(await dao.powerOf(holder)).toBe('40')
})

test('a holder of NFTs stakes, proposes, unstakes and claims', async () => {
  const dao = await openStaked((await createNftDao(holder, ['a', 'b', 'c'], { unstaking_duration })).core)
  await dao.stake(holder, ['a', 'c'])
  expect(await dao.positionOf(holder)).toMatchObject({ held: ['b'], staked: ['a', 'c'] })
  expect(await dao.powerOf(holder)).toBe('2')
  expect(await dao.modules[0].propose(holder)).toBe(1)

  await dao.unstake(holder, ['c'])
  expect(await dao.positionOf(holder)).toMatchObject({
    held: ['b'],
    staked: ['a'],
    claims: [{ amount: ['c'] }],
  })
  await dao.claim(holder)
  expect(await dao.positionOf(holder)).toMatchObject({ held: ['b', 'c'], claims: [] })
})
