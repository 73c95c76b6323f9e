import { expect, test } from 'vitest'
import { addressFault } from './address'
import { fromEvmAddress } from './evmAddress'

const HEX = '0xc1BB1E987B2804a5617679021e5caf344FD4831e'
const BECH32 = 'aura1cxa3axrm9qz22ctk0yppuh90x38afqc7enzckj'

test.each([HEX, HEX.toLowerCase(), `0x${HEX.slice(2).toUpperCase()}`])('%s converts', (text) => {
  expect(fromEvmAddress(text, 'aura')).toEqual({ address: BECH32 })
})

test.each([HEX.replace('c1BB', 'c1bB'), HEX.replace('987', '986')])('%s fails its checksum', (text) => {
  expect(fromEvmAddress(text, 'aura')).toEqual({ fault: 'evmChecksum' })
})

test.each(['0x', HEX.slice(0, -1), `${HEX}0`, HEX.replace('c', 'g')])('%s is not 20 bytes', (text) => {
  expect(fromEvmAddress(text, 'aura')).toEqual({ fault: 'evmShape' })
})

test('where a bech32 address is needed, a 0x address has a fault of its own', () => {
  expect(addressFault(HEX, 'juno')).toEqual({ code: 'evm' })
})
