import { expect, test } from 'vitest'
import { ourContracts, oursInReview } from './OursInReview'

test.each([
  ['wallet', true, ['dao', 'other']],
  ['factory', undefined, ['dao']],
])('a wallet that names the DAO, made by the %s that made the DAO', (creator, isMadeByWallet, addresses) => {
  const contracts = ourContracts({
    dao: 'dao',
    contracts: [{ address: 'dao', kind: 'dao', reason: 'dao', creator, isMadeByWallet }],
    claimed: [{ address: 'other', kind: 'account', creator, isMadeByWallet, powers: [] }],
    powers: [],
  } as never)
  expect(oursInReview('dao', [], { contracts })).toMatchObject({
    addresses,
    accounts: ['dao'],
    wallets: ['dao'],
  })
})
