import { instantiate, npmBytecode, upload } from './contracts'
import { addressOf, DEV_ACCOUNTS, FEE_DENOM, walletOf } from './devChain'
import { msgSend, wasmExecute } from './messages'
import { msgExecuteProposal, msgVote, propose, vote } from './proposals'
import type { Seed } from './seedChain'
import { connectSigner, transact } from './signer'

const BOND = [{ denom: FEE_DENOM, amount: '2000000000' }]

/**
 * Gives the members DAO something to see on its Control tab: a contract, a bond in it, and an
 * allowance left standing.
 */
export async function seedPositions({ config, membersDao: dao }: Seed): Promise<void> {
  const connect = async (index: 0 | 1) =>
    connectSigner(config.rpc[0] ?? '', await walletOf(DEV_ACCOUNTS[index].mnemonic))
  const [first, second] = await Promise.all([connect(0), connect(1)])
  const outsider = await addressOf(await walletOf(DEV_ACCOUNTS[3].mnemonic))

  const [codeId = 0] = await upload(first, [npmBytecode('cw4-stake')])
  const terms = { tokens_per_weight: '1000000', min_bond: '1000000', unbonding_period: { time: 14 * 86_400 } }
  const bonds = await instantiate(first, {
    codeId,
    label: 'Reviewer bonds',
    admin: dao.core,
    msg: { ...terms, denom: { native: FEE_DENOM }, admin: dao.core },
  })
  // A member gives the bond, so that the treasury ends as it began.
  await transact(first, [msgSend(first, dao.core, BOND)])

  const id = await propose(first, dao, {
    title: 'Post the reviewers’ bond and open the bounty round',
    description:
      'Bonds 2,000 COSM, and lets Dara draw up to 5,000 BUILD for bounties **until the round is over**.',
    msgs: [
      wasmExecute(bonds, { bond: {} }, BOND),
      wasmExecute(dao.token, { increase_allowance: { spender: outsider, amount: '5000000000' } }),
    ],
  })
  await vote(first, dao, id)
  await transact(second, [msgVote(second, dao, id, 'yes'), msgExecuteProposal(second, dao, id)])
}
