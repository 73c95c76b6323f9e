import { codeIdOf, type CodeIds, createToken } from './contracts'
import { createMembersDao, type MembersDao } from './createMembersDao'
import { FEE_DENOM, UNLISTED_DENOM } from './devChain'
import { membersDaoHistory } from './membersDaoHistory'
import { msgExecute } from './messages'
import { nameItems } from './nameItems'
import { type Members, seedHistory } from './seedHistory'
import { transact } from './signer'

/** `token` is a cw20 in the treasury, which the DAO may mint and migrate. */
export type SeededMembersDao = MembersDao & { token: string }

export async function seedMembersDao(
  members: Members,
  outsider: string,
  codeIds: CodeIds,
): Promise<SeededMembersDao> {
  const [first, second, third] = members
  const dao = await createMembersDao(first, codeIds, {
    name: 'Builders Guild',
    description: 'Pays for the tools, reviews and documentation that keep this chain usable.',
    members: [
      { addr: first.address, weight: 40 },
      { addr: second.address, weight: 35 },
      { addr: third.address, weight: 25 },
    ],
    core: {
      initial_items: nameItems({
        Ada: first.address,
        Bruno: second.address,
        Chen: third.address,
        Dara: outsider,
      }),
    },
    treasury: [
      { denom: FEE_DENOM, amount: '50000000000' },
      { denom: UNLISTED_DENOM, amount: '750000' },
    ],
  })

  const token = await createToken(first, codeIds, {
    name: 'Builder Credit',
    symbol: 'BUILD',
    balances: [{ address: first.address, amount: '21000000000' }],
    owner: dao.core,
  })
  // The core lists a token that reaches it through `send`.
  await transact(first, [
    msgExecute(first, token, { send: { contract: dao.core, amount: '20000000000', msg: '' } }),
  ])

  const tokenCodeId = codeIdOf(codeIds, 'cw20-base')
  await seedHistory(
    dao,
    members,
    membersDaoHistory({ dao, token, tokenCodeId, member: third.address, outsider }),
  )
  return { ...dao, token }
}
