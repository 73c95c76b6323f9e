// @vitest-environment happy-dom
import { cleanup, render, waitFor } from '@testing-library/react'
import { messagesOf } from 'cw-docket/testing'
import { createElement, Suspense } from 'react'
import { expect, test } from 'vitest'
import { MessageCards } from '../../../src/cards/MessageCards'
import { DisplayProvider } from '../../../src/actions/senders/DisplayProvider'
import { WalletActionsProvider } from '../../../src/actions/senders/WalletActionsProvider'
import { msgSend } from '../../../src/devnet/seed/messages'
import { eventValues } from '../../../src/devnet/seed/signer'
import { adminList, counter, epochManager, nameService, nftMinter, ownable } from '../../../src/plugins'
import { ChainRoot } from '../../../src/state/ChainRoot'
import { withPlugin } from '../../../src/testing/withPlugin'
import {
  createMembersDao,
  createToken,
  execute,
  msgExecute,
  propose,
  testChain,
  toBinary,
  transact,
  vote,
} from '../../support/testChain'

// On the plain devnet the contracts are stand-ins, and on the other nodes their Rust originals.
const chain = await testChain()
const [member, friend] = await chain.newAccounts(2)
const dao = await createMembersDao(member, chain.codeIds)
const ask = (contract, query) => chain.client.queryContractSmart(contract, query)
const cosm = (amount) => ({ denom: 'ucosm', amount })

async function pass(msgs) {
  const id = await propose(member, dao, { msgs })
  await vote(member, dao, id)
  const result = await execute(member, dao, id)
  expect((await ask(dao.proposalModule, { proposal: { proposal_id: id } })).proposal.status).toBe('executed')
  return result
}

/** Runs the plugin's actions in one proposal. Gives a way to wait for their cards, as read from the live chain. */
async function run(plugin, key, ...actions) {
  const msgs = []
  for (const data of actions) msgs.push(...(await messagesOf(plugin, key, data, { dao: dao.core })))
  await pass(msgs)

  const page = [
    [ChainRoot, { chain: chain.config }],
    [DisplayProvider],
    [Suspense],
    [WalletActionsProvider, { address: dao.core }],
  ].reduceRight(
    (child, [Parent, props]) => createElement(Parent, props, child),
    createElement(MessageCards, { msgs }),
  )
  return (...patterns) =>
    withPlugin(plugin, async () => {
      const { container } = render(page)
      const texts = () =>
        [...container.querySelectorAll(`[data-action=${key}]`)].map((card) => card.textContent)
      const expected = patterns.map((pattern) => expect.stringMatching(pattern))
      await waitFor(() => expect(texts()).toEqual(expected), { timeout: 60_000 }).finally(cleanup)
    })
}

const token = await createToken(member, chain.codeIds, { balances: [{ address: dao.core, amount: '100' }] })
const sale = { name: 'Tickets', symbol: 'TIX', max_tokens: 3 }
const hoursAgo = (hours) => BigInt(Math.floor(Date.now() / 1000) - hours * 3600)
const messages = {
  counter: { count: 7 },
  'admin-list': { admins: [dao.core] },
  'name-service': { purchase_price: cosm('2000000'), transfer_price: null },
  'epoch-clock': { epoch_config: { duration: '3600', genesis_epoch: String(hoursAgo(50)) } },
  'epoch-hooks': {
    owner: dao.core,
    epoch_config: { duration: '3600000000000', genesis_epoch: `${hoursAgo(50)}000000000` },
  },
  'cw721-base': { name: 'Badges', symbol: 'BDG', minter: member.address },
  'native-minter': { ...sale, unit_price: cosm('1000000'), token_code_id: await chain.codeId('cw721-base') },
}
// It is published as source only, and has no stand-in.
if (chain.hasRealContracts) {
  messages['cw721-fixed-price'] = {
    ...sale,
    owner: member.address,
    unit_price: '40',
    cw20_address: token,
    token_uri: 'ipfs://tickets',
    token_code_id: await chain.codeId('cw721-base-v22'),
  }
}

// The DAO creates them all, and so owns them.
const creations = []
for (const [label, msg] of Object.entries(messages)) {
  creations.push({
    wasm: { instantiate: { code_id: await chain.codeId(label), label, msg: toBinary(msg), funds: [] } },
  })
}
await transact(member, [msgSend(member, dao.core, [cosm('10000000')])])
const created = eventValues(await pass(creations), 'instantiate', '_contract_address')
const at = {}
for (const address of created) at[(await chain.client.getContract(address)).label] = address

test('counter', async () => {
  const contract = at.counter
  const reads = await run(
    counter,
    'counter',
    { contract, operation: 'reset', count: -5 },
    { contract, operation: 'increment' },
  )
  expect(await ask(contract, { get_count: {} })).toEqual({ count: -4 })
  await reads(/to -5.*Count now-4/, /Add one/)
})

test('admin list', async () => {
  const contract = at['admin-list']
  const reads = await run(
    adminList,
    'adminList',
    { contract, operation: 'add', admins: [{ address: friend.address }] },
    { contract, operation: 'leave' },
    { contract, operation: 'donate', funds: [cosm('5')] },
  )
  expect(await ask(contract, { admins_list: {} })).toEqual({ admins: [friend.address] })
  expect(await chain.client.getBalance(friend.address, 'ucosm')).toEqual(cosm('10000000005'))
  await reads(/Add admins/, new RegExp(`Admins now.*${friend.address}`), /Donate 0.000005/)
})

test('name service', async () => {
  const name = { contract: at['name-service'], name: 'our.dao' }
  const reads = await run(
    nameService,
    'nameService',
    { ...name, operation: 'register', funds: [cosm('2000000')] },
    { ...name, operation: 'transfer', to: friend.address, funds: [] },
  )
  expect(await ask(name.contract, { resolve_record: { name: 'our.dao' } })).toEqual({
    address: friend.address,
  })
  await reads(new RegExp(`Owner now.*${friend.address}.*Price now2.COSM`), /Transfer the name “our.dao”/)
})

test('epoch manager that follows the clock', async () => {
  const contract = at['epoch-clock']
  const genesis = String(hoursAgo(60))
  const reads = await run(epochManager, 'epochManager', {
    contract,
    operation: 'schedule',
    duration: '86400',
    genesis,
  })
  expect(await ask(contract, { config: {} })).toEqual({
    epoch_config: { duration: '86400', genesis_epoch: genesis },
  })
  await reads(/Epoch now2.*in seconds86400An epoch lasts24 hours/)
})

test('epoch manager with hooks', async () => {
  const contract = at['epoch-hooks']
  const [duration, genesis] = ['7200000000000', '1900000000000000000']
  const reads = await run(
    epochManager,
    'epochManager',
    { contract, operation: 'create' },
    { contract, operation: 'addHook', hook: at.counter },
    { contract, operation: 'addHook', hook: token },
    { contract, operation: 'removeHook', hook: at.counter },
    { contract, operation: 'schedule', duration, genesis },
    { contract, operation: 'setOwner', owner: friend.address },
  )
  expect(await ask(contract, { hooks: {} })).toEqual({ hooks: [token] })
  expect(await ask(contract, { config: {} })).toEqual({
    owner: friend.address,
    epoch_config: { duration, genesis_epoch: genesis },
  })
  await reads(
    /Epoch now1/,
    /Tell/,
    /Tell/,
    /Stop telling/,
    /in nanoseconds.*lasts2 hours.*2030/,
    /the owner of/,
  )
})

test('ownable', async () => {
  const contract = at['cw721-base']
  const ownership = () => ask(contract, { ownership: {} })
  await transact(member, [
    msgExecute(member, contract, { update_ownership: { transfer_ownership: { new_owner: dao.core } } }),
  ])
  const offer = {
    contract,
    operation: 'transfer',
    newOwner: friend.address,
    expiry: { kind: 'at_height', at: '99999999' },
  }
  const reads = await run(ownable, 'ownable', { contract, operation: 'accept' }, offer)
  expect(await ownership()).toEqual({
    owner: dao.core,
    pending_owner: friend.address,
    pending_expiry: { at_height: 99999999 },
  })
  await reads(new RegExp(`Now on offer to.*${friend.address}`), /Block 99999999/)

  await run(ownable, 'ownable', { contract, operation: 'renounce' })
  expect((await ownership()).owner).toBeNull()
})

test('NFT minter, paid with a coin and, where that minter is built, with a cw20', async () => {
  const purchases = [
    [{ contract: at['native-minter'], payment: 'native', ...cosm('1000000') }, /for 1.COSM.*Tickets.*2 of 3/],
    [
      { contract: at['cw721-fixed-price'], payment: 'cw20', denom: token, amount: '40' },
      /for 0.00004.TEST.*2 of 3/,
    ],
  ].filter(([{ contract }]) => contract)
  const reads = await run(nftMinter, 'buyNft', ...purchases.map(([data]) => data))
  for (const [{ contract }] of purchases) {
    const { cw721_address: collection } = await ask(contract, { get_config: {} })
    expect((await ask(collection, { owner_of: { token_id: '0' } })).owner).toBe(dao.core)
  }
  await reads(...purchases.map(([, text]) => text))
})

test('the epoch manager that follows the clock changes hands in two steps', async () => {
  const contract = at['epoch-clock']
  await run(ownable, 'ownable', { contract, operation: 'transfer', newOwner: friend.address, expiry: null })
  await transact(friend, [msgExecute(friend, contract, { update_ownership: 'accept_ownership' })])
  expect(await ask(contract, { ownership: {} })).toEqual({
    owner: friend.address,
    pending_owner: null,
    pending_expiry: null,
  })
  await transact(friend, [msgExecute(friend, contract, { update_ownership: 'renounce_ownership' })])
  expect((await ask(contract, { ownership: {} })).owner).toBeNull()
})

test.each([
  ['counter', { reset: { count: 1 } }, 'Not the owner'],
  ['counter', { reset: { count: 2 ** 31 } }, 'Invalid number'],
  ['admin-list', { add_members: { admins: [] } }, 'Not an admin'],
  ['admin-list', { donate: {} }, 'No funds sent'],
  ['name-service', { register: { name: 'No' } }, 'Bad name'],
  ['name-service', { register: { name: 'unpaid' } }, 'The price was not paid'],
  ['epoch-clock', { update_ownership: 'accept_ownership' }, "There isn't a pending ownership transfer"],
  ['epoch-hooks', { add_hook: { contract_addr: 'any' } }, 'Not the owner'],
  ['native-minter', 'mint', 'Wrong payment'],
])('%s refuses %j from a stranger', async (label, msg, reason) => {
  await expect(transact(member, [msgExecute(member, at[label], msg)])).rejects.toThrow(reason)
})
