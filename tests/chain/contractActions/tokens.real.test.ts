import { beforeAll, expect, test } from 'vitest'
import { actingDao } from '../../support/actingDao'
import { instantiate, msgExecute, toBinary, transact } from '../../support/testChain'

let acting, token

beforeAll(async () => {
  acting = await actingDao(['cw721-base', 'cw-token-swap'])
  token = await acting.newToken()
})

test('cw20 allowances go up and down, and tokens are burned', async () => {
  const { run, query, dao, other } = acting
  const burned = await acting.newToken()
  const allowance = { denom: token, spender: other.address }
  await run(
    [
      'cw20Allowance',
      { ...allowance, amount: '50', expires: { kind: 'at_time', at: '4000000000000000001' } },
    ],
    ['cw20Allowance', { ...allowance, change: 'decrease', amount: '20' }],
    ['burnCw20', { denom: burned, amount: '300' }],
  )
  expect(await query(token, { allowance: { owner: dao.core, spender: other.address } })).toEqual({
    allowance: '30',
    expires: { at_time: '4000000000000000001' },
  })
  expect((await query(burned, { token_info: {} })).total_supply).toBe('1700')
})

test('a collection is created, and its NFTs minted, transferred, sent and burned', async () => {
  const { run, query, dao, other } = acting
  const [collection] = await run([
    'createCollection',
    { label: 'Badges', name: 'Zürich 🎉', symbol: 'BADGE' },
  ])
  expect(await query(collection, { contract_info: {} })).toEqual({ name: 'Zürich 🎉', symbol: 'BADGE' })

  await run(
    ...['given', 'sent', 'burned'].map((tokenId) => [
      'mintNft',
      { collection, tokenId, uri: `ipfs://${tokenId}` },
    ]),
    ['transferNft', { collection, tokenId: 'given', recipient: other.address }],
    ['transferNft', { collection, tokenId: 'sent', recipient: dao.core, way: 'send' }],
    ['burnNft', { collection, tokenId: 'burned' }],
  )
  expect((await query(collection, { all_tokens: {} })).tokens).toEqual(['given', 'sent'])
  expect(await query(collection, { all_nft_info: { token_id: 'given' } })).toMatchObject({
    access: { owner: other.address },
    info: { token_uri: 'ipfs://given' },
  })
  // Only `send_nft` calls the receiver, which then lists the collection.
  expect(await query(dao.core, { cw721_token_list: {} })).toEqual([collection])
})

test('tokens and collections are tracked as items and in the core’s lists', async () => {
  const { run, query, dao, member, chain } = acting
  const msg = { name: 'Art', symbol: 'ART', minter: member.address }
  const collection = await instantiate(member, { codeId: chain.codeIds['cw721-base'], label: 'Art', msg })
  const tracked = [
    ['trackCw20', token],
    ['trackCw721', collection],
  ]
  const listed = async () => [
    ...(await query(dao.core, { cw20_token_list: {} })),
    ...(await query(dao.core, { cw721_token_list: {} })),
  ]

  await run(
    ...tracked.flatMap(([key, address]) => [
      [key, { address }],
      [key, { change: 'list', add: [{ address }] }],
    ]),
  )
  expect(await query(dao.core, { list_items: {} })).toEqual([
    [`cw721:${collection}`, '1'],
    [`cw20:${token}`, '1'],
  ])
  expect(await listed()).toEqual(expect.arrayContaining([token, collection]))

  await run(
    ...tracked.flatMap(([key, address]) => [
      [key, { change: 'untrack', address }],
      [key, { change: 'list', remove: [{ address }] }],
    ]),
  )
  expect(await query(dao.core, { list_items: {} })).toEqual([])
  expect((await listed()).filter((address) => address === token || address === collection)).toEqual([])
})

test('swaps are created, funded with coins and with a cw20, withdrawn from and settled', async () => {
  const { run, balance, dao, other } = acting
  const coins = { type: 'native', denom: 'ucosm', amount: '500' }
  const cw20 = { type: 'cw20', denom: token, amount: '70' }
  const swapOf = (own, theirs) => [
    'createSwap',
    { label: 'Swap', first: { address: dao.core, ...own }, second: { address: other.address, ...theirs } },
  ]
  const [selling, buying] = await run(swapOf(cw20, coins), swapOf(coins, cw20))

  await run(['fundSwap', { swap: selling, ...cw20 }], ['fundSwap', { swap: buying, ...coins }])
  expect([await balance(selling, token), await balance(buying)]).toEqual([70n, 500n])

  await run(['withdrawSwap', { swap: selling }])
  expect(await balance(dao.core, token)).toBe(1000n)

  await transact(other, [
    msgExecute(other, token, { send: { contract: buying, amount: '70', msg: toBinary({}) } }),
  ])
  expect([await balance(dao.core, token), await balance(buying)]).toEqual([1070n, 0n])
})
