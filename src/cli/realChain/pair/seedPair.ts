import { connect } from '../../../core/chain/rpc/connect'
import { queryInterchainAccount } from '../../../core/chain/ibc'
import type { SeededDao } from '../../../devnet/seed/createDao'
import { createMembersDao } from '../../../devnet/seed/createMembersDao'
import { addressOf, DEV_ACCOUNTS, FEE_DENOM, walletOf } from '../../../devnet/seed/devChain'
import { bankSend, msgSend } from '../../../devnet/seed/messages'
import { passAtOnce, propose } from '../../../devnet/seed/proposals'
import { type Signer, transact } from '../../../devnet/seed/signer'
import { FAR_DENOM, FAR_WASMD, WASMD } from '../buildWasmd'
import { relayAll } from './relayPackets'
import {
  ibcTransfer,
  interchainExecute,
  polytoneExecute,
  protobufSend,
  registerInterchainAccount,
} from './remoteMessages'
import { firstMember, type RunningPair } from './startPair'

type Linked = Pick<RunningPair, 'pair' | 'relayer'>
export type RemoteAccounts = { interchainAccount: string; proxy: string }

/** What each of a DAO's accounts on the far chain starts with: 600 FAR. */
export const REMOTE_FUNDS = { denom: FAR_DENOM, amount: '600000000' }

/** A transfer's deadline counts from now, so it must outlast the vote. */
const MONTH_SECONDS = 30 * 86_400

/** Has a DAO open an interchain account and a Polytone account, in one proposal. They hold nothing yet. */
export async function openRemoteAccounts(
  { pair, relayer }: Linked,
  member: Signer,
  dao: SeededDao,
  isOrdered = false,
): Promise<RemoteAccounts> {
  const opened = await passAtOnce(member, dao, {
    title: `Open accounts on ${pair.far.name}`,
    msgs: [
      registerInterchainAccount(dao.core, pair.connections.home, isOrdered),
      polytoneExecute(pair.polytone.note, []),
    ],
  })
  await relayAll(relayer.home, relayer.far, opened)
  const asked = { remote_address: { local_address: dao.core } }
  return {
    interchainAccount: await queryInterchainAccount(connect(pair.home), dao.core, pair.connections.home),
    proxy: String(await member.client.queryContractSmart(pair.polytone.note, asked)),
  }
}

/**
 * A DAO with both kinds of account on the far chain, packets that went well and badly, and
 * two open proposals.
 */
export async function seedPair({ pair, relayer }: Linked): Promise<SeededDao & RemoteAccounts> {
  const member = await firstMember(pair.home.rpc[0] ?? '', WASMD)
  const donor = await firstMember(pair.far.rpc[0] ?? '', FAR_WASMD)
  const members = await Promise.all(
    DEV_ACCOUNTS.slice(0, 3).map(async ({ mnemonic }, index) => ({
      addr: await addressOf(await walletOf(mnemonic)),
      weight: index === 0 ? 3 : 1,
    })),
  )
  const dao = await createMembersDao(member, pair.home.codeIds ?? {}, {
    name: 'Harbour DAO',
    description: `It has an interchain account and a Polytone account on ${pair.far.name}.`,
    members,
  })
  const accounts = await openRemoteAccounts({ pair, relayer }, member, dao)
  const funding = Object.values(accounts).map((address) => msgSend(donor, address, [REMOTE_FUNDS]))
  await transact(donor, funding)

  const payee = await addressOf(await walletOf(DEV_ACCOUNTS[3].mnemonic, FAR_WASMD.prefix))
  const byInterchain = (amount: string) =>
    interchainExecute(dao.core, pair.connections.home, [
      protobufSend(accounts.interchainAccount, payee, [{ denom: FAR_DENOM, amount }]),
    ])
  const byPolytone = (amount: string) =>
    polytoneExecute(pair.polytone.note, [bankSend(payee, amount, FAR_DENOM)])
  const transfer = (to: string) =>
    ibcTransfer(pair.transferChannels.home, to, { denom: FEE_DENOM, amount: '25000000' }, MONTH_SECONDS)

  const executed = [
    await passAtOnce(member, dao, {
      title: 'Pay the translator',
      msgs: [byInterchain('20000000'), byPolytone('15000000')],
    }),
    await passAtOnce(member, dao, {
      title: 'Send a grant to an address of the wrong chain',
      msgs: [transfer(member.address)],
    }),
  ]
  await Promise.all(executed.map((tx) => relayAll(relayer.home, relayer.far, tx)))
  await propose(member, dao, { title: 'Pay the auditor', msgs: [byPolytone('40000000'), transfer(payee)] })
  await propose(member, dao, { title: 'Pay more than the account holds', msgs: [byInterchain('9999000000')] })
  return { ...dao, ...accounts }
}
