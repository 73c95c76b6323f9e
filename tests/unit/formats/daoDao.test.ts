import fc from 'fast-check'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { toDecimalText } from '../../../src/core/cosmos/amount'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { readBulkTable } from '../../../src/core/formats/daoDao/bulkTable'
import { findActionColumn } from '../../../src/core/formats/daoDao/findActionColumn'
import { readAction } from '../../../src/core/formats/daoDao/readAction'
import { paymentMsg } from '../../../src/core/read/payments'
import { ANA, BEN, GUILD, outcomes, read, TOKENS } from '../payments/fixtures'

const scope = (links = {}) => ({
  ...{ chainId: 'c', bech32Prefix: 'wasm', sender: BEN, tokens: TOKENS, stakingDenom: 'ucosm' },
  dao: { version: '2.6.0', links },
})
async function bulk(rows, links?) {
  const [table] = (await read(Papa.unparse(rows))).tables
  return readBulkTable(table, findActionColumn(table), scope(links), {}).rows
}
const refusalOf = (key, data) => {
  try {
    return readAction({ key, data }, scope())
  } catch (error) {
    return error.code
  }
}

test('amounts are whole tokens, exactly, in JSON and in CSV', () =>
  fc.assert(
    fc.asyncProperty(
      fc.bigInt(1n, 10n ** 14n),
      fc.constantFrom(TOKENS[0], TOKENS[1]),
      async (units, token) => {
        const data = { to: ANA, amount: toDecimalText(units, token.decimals), denom: token.denom }
        const msgs = [paymentMsg({ kind: 'transfer', to: ANA, amount: `${units}`, token })]
        expect(readAction({ key: 'spend', data }, scope())).toEqual({ msgs, unread: [] })
        expect((await bulk([{ ACTION: 'spend', ...data }]))[0].msgs).toEqual(msgs)
      },
    ),
    { seed: 16, numRuns: 100 },
  ))

test('a mint is a mint or an error, and never a payment', async () => {
  const rows = [
    { Action: 'Mint', to: ANA, amount: '2', denom: '' },
    { Action: 'mint', to: ANA, amount: '2', denom: 'COSM' },
  ]
  const [minted, other] = await bulk(rows, { token: GUILD })
  expect(minted.msgs).toEqual([
    executeMsg(GUILD, { mint: { recipient: ANA, amount: '2000000000000000000' } }),
  ])
  expect(other.faults[0].key).toBe('refusal.daoDao.otherToken')
  expect((await bulk(rows)).map(({ msgs, faults }) => msgs ?? faults[0].key)).toEqual(
    Array(2).fill('refusal.daoDao.noToken'),
  )
})

test('a call keeps its message as it was written, takes funds from dotted columns, and names what is left', async () => {
  const message = { say: { text: 'two  spaces, "quoted"，wide' } }
  const call = { ACTION: 'execute', address: GUILD, message: JSON.stringify(message), note: 'x' }
  const [row] = await bulk([{ ...call, 'funds.0.denom': 'ucosm', 'funds.0.amount': '1.5' }])
  expect(row.msgs).toEqual([executeMsg(GUILD, message, [{ denom: 'ucosm', amount: '1500000' }])])
  expect(row.warnings).toEqual([{ key: 'formats.note.unread', values: { fields: 'note' } }])
})

test('members, items and staking give their messages', () => {
  const msgsOf = (key, data) => readAction({ key, data }, scope({ group: GUILD })).msgs
  expect(msgsOf('manageMembers', { toAdd: [{ addr: ANA, weight: '2' }], toRemove: [{ addr: BEN }] })).toEqual(
    [executeMsg(GUILD, { update_members: { add: [{ addr: ANA, weight: 2 }], remove: [BEN] } })],
  )
  expect(msgsOf('manageStorageItems', { setting: 'false', key: 'k' })).toEqual([
    executeMsg(BEN, { remove_item: { key: 'k' } }),
  ])
  const [{ stargate }] = msgsOf('manageStaking', { type: 'delegate', validator: 'v', amount: 3 })
  expect([stargate.type_url, atob(stargate.value)]).toEqual([
    '/cosmos.staking.v1beta1.MsgDelegate',
    expect.stringContaining('3000000'),
  ])
})

test('what would be a guess is refused', () => {
  const spend = { to: ANA, amount: '1', denom: 'ucosm' }
  expect(refusalOf('spend', { ...spend, denom: 'ugrant' })).toBe('daoDao.decimals')
  expect(refusalOf('spend', { ...spend, denom: 'USDC' })).toBe('daoDao.token')
  expect(refusalOf('spend', { ...spend, toChainId: 'osmosis-1' })).toBe('daoDao.otherChain')
  expect(refusalOf('spend', { ...spend, from: ANA })).toBe('daoDao.otherAccount')
  expect(refusalOf('constructor', {})).toBe('daoDao.unknownAction')
})

test('an airdrop list is asked for its token and then its unit', async () => {
  for (const list of [[{ address: ANA, amount: '7' }], { [ANA]: 7 }, { claims: [[ANA, '7']] }]) {
    const text = JSON.stringify(list)
    expect(await outcomes(text)).toEqual(['noToken'])
    expect(await outcomes(text, { token: TOKENS[0] })).toEqual(['units'])
    expect(await outcomes(text, { token: TOKENS[0], units: 'base' })).toEqual([`${ANA} 7 ucosm`])
  }
})

test('the actions for contracts, lists and NFTs give their messages', () => {
  const msgsOf = (key, data) => readAction({ key, data }, scope()).msgs
  const contract = GUILD
  expect(msgsOf('instantiate', { admin: ANA, codeId: 7, label: 'L', message: '{}', funds: [] })).toEqual([
    { wasm: { instantiate: { admin: ANA, code_id: 7, label: 'L', msg: 'e30=', funds: [] } } },
  ])
  expect(msgsOf('migrate', { contract, codeId: 8, msg: '{}' })).toEqual([
    { wasm: { migrate: { contract_addr: contract, new_code_id: 8, msg: 'e30=' } } },
  ])
  const handover = { wasm: { update_admin: { contract_addr: contract, admin: ANA } } }
  expect(msgsOf('updateAdmin', { contract, newAdmin: ANA })).toEqual([handover])
  expect(msgsOf('custom', { message: JSON.stringify(handover) })).toEqual([handover])
  expect(msgsOf('manageCw20', { adding: false, address: contract })).toEqual([
    executeMsg(BEN, { update_cw20_list: { to_add: [], to_remove: [contract] } }),
  ])
  expect(msgsOf('transferNft', { collection: contract, tokenId: '1', recipient: ANA })).toEqual([
    executeMsg(contract, { transfer_nft: { recipient: ANA, token_id: '1' } }),
  ])
  expect(msgsOf('burnNft', { collection: contract, tokenId: '1' })).toEqual([
    executeMsg(contract, { burn: { token_id: '1' } }),
  ])
})
