import type { CodeIds } from './contracts'
import { createStakedDao, type StakedDao } from './createStakedDao'
import { FEE_DENOM } from './devChain'
import { wasmExecute } from './messages'
import { type Members, seedHistory } from './seedHistory'

export async function seedStakedDao(
  members: Members,
  outsider: string,
  codeIds: CodeIds,
): Promise<StakedDao> {
  const [first, second, third] = members
  const dao = await createStakedDao(first, codeIds, {
    name: 'Harbor Protocol',
    description: 'Governed by those who stake HARBOR, a token that only this DAO can mint.',
    token: { name: 'Harbor', symbol: 'HARBOR', initial_dao_balance: '100000000000' },
    holders: [
      { signer: first, balance: '5000000000', staked: '4000000000' },
      { signer: second, balance: '5000000000', staked: '3500000000' },
      { signer: third, balance: '5000000000', staked: '2500000000' },
    ],
    treasury: [{ denom: FEE_DENOM, amount: '12000000000' }],
  })

  const mint = (recipient: string, amount: string) => wasmExecute(dao.token, { mint: { recipient, amount } })
  await seedHistory(dao, members, [
    {
      outcome: 'executed',
      title: 'Mint the bug bounty reward',
      description:
        'A rounding fault in the fee calculation was reported and fixed. The bounty is **750 HARBOR**.',
      msgs: [mint(outsider, '750000000')],
    },
    {
      outcome: 'open',
      title: 'Mint a reserve for next quarter',
      description: 'Adds **25,000 HARBOR** to the treasury. Spending any of it takes another vote.',
      msgs: [mint(dao.core, '25000000000')],
    },
  ])
  return dao
}
