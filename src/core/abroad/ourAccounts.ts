import type { Client } from '../chain/client'
import { nullIfAbsent } from '../chain/errors'
import { queryInterchainAccount } from '../chain/ibc'
import { queryRecentProposals } from '../history/pastPayments'
import { queryRemoteAccounts } from '../ours/queryRemote'
import { startSearch } from '../ours/OursSearch'
import { askRemote } from '../remote/askRemote'
import { queryProxy } from '../remote/polytone'
import type { Facts } from '../review/Review'

/** The sender's interchain account at the end of a connection. The home chain itself keeps that record. */
export async function queryOurInterchainAccount({ rpc }: Client, { sender }: Facts, connection: string) {
  return (await nullIfAbsent(queryInterchainAccount(rpc, sender, connection))) || undefined
}

/**
 * Whether a contract on the chain `chainId` is the sender's Polytone account. A note that only this list
 * names does not count, since a proposer could bring one that calls any contract ours.
 */
export async function isOurProxy(
  home: Client,
  facts: Facts,
  chainId: string,
  address: string,
): Promise<boolean> {
  const { dao, sender, block } = facts
  const recent = dao ? await queryRecentProposals(home.rpc, dao) : []
  const executed = recent
    .filter(({ proposal }) => proposal.status === 'executed')
    .map(({ name, proposal }) => ({ name, msgs: proposal.msgs }))
  const leads = { executed, notes: home.chain.polytoneNotes }
  const { accounts } = await queryRemoteAccounts(startSearch(home.rpc, sender, block), sender, leads)
  const claimed = accounts.find((one) => one.voice && one.address === address && one.chainId === chainId)
  if (!claimed) return false
  const { via: note, voice = '', connection } = claimed
  const { value } = await askRemote(home, connection, ({ rpc }, far) =>
    queryProxy(rpc, { note, voice, connection: far.remoteConnection }, sender),
  )
  return value?.address === address
}
