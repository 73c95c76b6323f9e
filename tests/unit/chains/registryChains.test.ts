import { expect, test } from 'vitest'
import { registryChains } from '../../../build/registryChains'
import { daoKindsOn } from '../../../src/app/create/daoKinds'
import { parseConfig } from '../../../src/core/chain/config'
import { explorerAddressUrl, explorerTxUrl } from '../../../src/core/chain/explorer'
import { configuredToken } from '../../../src/core/chain/tokens'
import { chainSuggestion } from '../../../src/core/chain/wallets/chainSuggestion'
import { exampleAddress } from '../../../src/core/cosmos/address'

const NETA = 'juno168ctmpyppk90d34p3jjy658zf5a5l3w8wk35wht6ccqj4mr0yv8s4j5awr'

const chains = registryChains()
const byId = Object.fromEntries(chains.map((chain) => [chain.chainId, chain]))

test('the main chains are shipped, and each would pass as a config.json entry', () => {
  const main = ['juno-1', 'osmosis-1', 'neutron-1', 'phoenix-1', 'archway-1', 'mantra-1', 'aura_6322-2']
  expect(Object.keys(byId)).toEqual(expect.arrayContaining(main))
  expect(parseConfig({ chains }).chains).toEqual(chains)
})

test.each(chains)('$name has https links, a described fee token and no symbol twice', (chain) => {
  const links = [
    ...chain.rpc,
    explorerTxUrl(chain, 'AB12'),
    explorerAddressUrl(chain, exampleAddress(chain.bech32Prefix, 1)),
  ]
  for (const link of links) expect(link).toMatch(/^https:\/\/[^${}]+$/)
  const [fee] = chainSuggestion(chain).feeCurrencies
  expect(fee.coinDenom).not.toBe(fee.coinMinimalDenom)
  expect(new Set(chain.assets.map(({ symbol }) => symbol)).size).toBe(chain.assets.length)
})

test('a cw20 is listed by its address, and is not offered to a wallet as a coin', () => {
  const juno = byId['juno-1']
  expect(configuredToken(juno, { type: 'cw20', denom: NETA })).toMatchObject({ symbol: 'NETA', decimals: 6 })
  expect(chainSuggestion(juno).currencies.map((coin) => coin.coinMinimalDenom)).not.toContain(NETA)
})

test('tokens that share a symbol are told apart by where they came from', () => {
  const symbols = byId['osmosis-1'].assets.map(({ symbol }) => symbol)
  expect(symbols).toEqual(
    expect.arrayContaining(['OSMO', 'USDC (gravitybridge)', 'USD Coin from Polygon (axelar)']),
  )
})

test('a wallet is told the coin type, without which it would derive another account', () => {
  expect(chainSuggestion(byId['phoenix-1']).bip44.coinType).toBe(330)
})

test('the explorer is not asked about the addresses of other chains, or about text', () => {
  expect(explorerAddressUrl(byId['juno-1'], exampleAddress('osmo', 1))).toBeUndefined()
  expect(explorerAddressUrl(byId['juno-1'], '../../elsewhere')).toBeUndefined()
})

test('an explorer link in config.json must be a web link with its placeholder', () => {
  const withExplorer = (explorer) => () => parseConfig({ chains: [{ ...byId['juno-1'], explorer }] })
  expect(withExplorer({ tx: 'https://example.org/tx' })).toThrow('chains[0].explorer.tx: must contain {hash}')
  expect(withExplorer({ address: 'ftp://example.org/{address}' })).toThrow(
    'explorer.address: must be an http',
  )
})

test('Oraichain is shipped, and Kujira, which has stopped, is not', () => {
  expect(['Oraichain' in byId, 'kaiyo-1' in byId]).toEqual([true, false])
})

test('a hub suggests the channels that the registry names', () => {
  expect(byId['osmosis-1'].channels).toContainEqual({ id: 'channel-0', name: 'cosmoshub' })
  expect(byId['cosmoshub-4'].channels).toContainEqual({ id: 'channel-141', name: 'osmosis' })
})

test('a DAO can be created wherever DAO DAO lists its code, and the list is named', () => {
  const creatable = chains.filter((chain) => daoKindsOn(chain).includes('members'))
  expect(creatable).toHaveLength(9)
  expect(new Set(creatable.map(({ codeIdsFrom }) => codeIdsFrom))).toEqual(new Set(['DAO DAO']))
  expect([daoKindsOn(byId['juno-1']), daoKindsOn(byId['osmosis-1'])]).toEqual([
    ['members', 'token'],
    ['members'],
  ])
})
