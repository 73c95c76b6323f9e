import { toBase64 } from '@cosmjs/encoding'
import { QueryDenomMetadataResponse } from 'cosmjs-types/cosmos/bank/v1beta1/query'
import { expect, test } from 'vitest'
import { queryToken } from '../../../src/core/chain/tokens'
import { behindProxy, chain, rpcTo } from './setup'

const rpc = rpcTo([chain.rpcUrl])
const { token: cw20, core } = chain.membersDao

/** No denom has metadata on the test chains, so the proxy supplies the bank module's answer. */
function withBankMetadata(metadata) {
  const answer = QueryDenomMetadataResponse.fromPartial({ metadata })
  const value = toBase64(QueryDenomMetadataResponse.encode(answer).finish())
  return behindProxy({
    rewrite: ({ params }) =>
      params.path?.endsWith('/DenomMetadata') ? { result: { response: { code: 0, value } } } : undefined,
  })
}

const grantMetadata = {
  display: 'grant',
  symbol: 'GRANT',
  denomUnits: [
    { denom: 'ugrant', exponent: 0 },
    { denom: 'grant', exponent: 4 },
  ],
}

test('the config vouches for coins and cw20s, whatever the chain says of them', async () => {
  const { rpc: proxied, proxy } = await withBankMetadata(grantMetadata)
  const config = {
    ...chain.config,
    assets: [...chain.config.assets, { denom: cw20, symbol: 'OURS', decimals: 2 }],
  }
  expect(await queryToken(proxied, config, { type: 'native', denom: 'ucosm' })).toMatchObject({
    symbol: 'COSM',
    decimals: 6,
    verified: true,
  })
  expect(await queryToken(proxied, config, { type: 'cw20', denom: cw20 })).toMatchObject({
    symbol: 'OURS',
    decimals: 2,
    verified: true,
  })
  expect(proxy.requests).toEqual([])
})

test('the bank module describes a coin, unverified', async () => {
  const { rpc: proxied } = await withBankMetadata(grantMetadata)
  expect(await queryToken(proxied, chain.config, { type: 'native', denom: 'ugrant' })).toMatchObject({
    symbol: 'GRANT',
    decimals: 4,
    verified: false,
  })
})

test('a cw20 describes itself, unverified', async () => {
  expect(await queryToken(rpc, chain.config, { type: 'cw20', denom: cw20 })).toMatchObject({
    symbol: 'BUILD',
    decimals: 6,
    verified: false,
  })
})

test('a coin without metadata, and a contract that is no cw20, stay in base units', async () => {
  const undescribed = { symbol: null, decimals: 0, verified: false }
  expect(await queryToken(rpc, chain.config, { type: 'native', denom: 'ugrant' })).toMatchObject(undescribed)
  expect(await queryToken(rpc, chain.config, { type: 'cw20', denom: core })).toMatchObject(undescribed)
})
