// @vitest-environment happy-dom
import { beforeEach, expect, test } from 'vitest'
import { readOwnSettings, writeOwnSettings } from './ownSettings'

const KEY = 'docket/v1/chains'

/** As version 1 stored it. Browsers hold this, so it must always be read. */
const SAMPLE = `{"version":1,
  "chains":[{"chainId":"uni-7","name":"Juno testnet","rpc":["https://rpc.example.org"],"bech32Prefix":"juno",
    "gasPrice":"0.075ujunox","assets":[{"denom":"ujunox","symbol":"JUNOX","decimals":6}],"daos":[],"evm":false}],
  "nodes":[{"chainId":"juno-1","rpc":"http://localhost:26657"}]}`

const { chains, nodes } = JSON.parse(SAMPLE)

beforeEach(() => localStorage.clear())

test('the stored sample of version 1 is read, and written back the same', () => {
  localStorage.setItem(KEY, SAMPLE)
  const settings = readOwnSettings()
  expect(settings).toEqual({ chains, nodes })
  localStorage.clear()
  expect(writeOwnSettings(settings)).toBe('saved')
  expect(JSON.parse(localStorage.getItem(KEY))).toEqual(JSON.parse(SAMPLE))
})

test('a damaged entry does not take the others with it', () => {
  const damaged = { version: 1, chains: [{ chainId: 'half' }, ...chains], nodes: [null, ...nodes] }
  localStorage.setItem(KEY, JSON.stringify(damaged))
  expect(readOwnSettings()).toEqual({ chains, nodes })
})

test.each(['', '{"version":1', 'null', '[]'])('%j reads as no settings', (text) => {
  localStorage.setItem(KEY, text)
  expect(readOwnSettings()).toEqual({ chains: [], nodes: [] })
})

test('what a later version stored is not overwritten', () => {
  localStorage.setItem(KEY, '{"version":2}')
  expect(writeOwnSettings({ chains, nodes })).toBe('laterVersion')
  expect(localStorage.getItem(KEY)).toBe('{"version":2}')
})
