import { type PluggedParts, reviewOptions } from '../actions/plugged/reviewOptions'
import type { Client } from '../core/chain/client'
import { addressFault } from '../core/cosmos/address'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { readMessageList } from '../core/cosmos/readMessages'
import { firstModule } from '../core/daos/firstModule'
import { lookUpDao } from '../core/daos/lookUpDao'
import type { MsgNode } from '../core/read/MsgNode'
import { readProposal as readTree } from '../core/read/readProposal'
import type { Review, Run } from '../core/review/Review'
import { runReview } from '../core/review/runReview'
import { offerStandIns } from '../devnet/standIns/offerStandIns'
import { createTranslator } from './translator'
import { withStoredTokens } from './withStoredTokens'

/** `sender` is a DAO or an account. `plugins` add their actions and checks. */
export type Sending = { sender: string; plugins?: readonly PluggedParts[] }

/** `msgs` may be in wire or plain form. */
type Request = Sending & { msgs: CosmosMsg[] }

export async function runnerAt({ chain, rpc }: Client, sender: string): Promise<Omit<Run, 'msgs'>> {
  if (addressFault(sender, chain.bech32Prefix))
    throw new Error(`"${sender}" is not an address of ${chain.chainId}`)
  const { dao } = await lookUpDao(rpc, sender)
  return { sender, dao, module: dao && firstModule(dao) }
}

export function optionsFor({ chain }: Client, plugins: Sending['plugins'] = []) {
  return reviewOptions(chain, plugins, createTranslator(plugins).t)
}

/**
 * Reads messages into one tree of actions, as cards show them. It throws where a look-up fails.
 *
 * @example const [{ reading }] = await readProposal(client, { sender: dao, msgs })
 */
export async function readProposal(client: Client, { sender, msgs, plugins }: Request): Promise<MsgNode[]> {
  const request = { ...(await runnerAt(client, sender)), msgs: readMessageList(msgs) }
  return readTree(client, request, optionsFor(client, plugins).catalogue)
}

/**
 * Reviews messages as a draft. The result is plain JSON.
 *
 * @example if ((await review(client, { sender: dao, msgs })).verdict !== 'clear') process.exit(1)
 */
export async function review(client: Client, { sender, msgs, plugins }: Request): Promise<Review> {
  // A script has no worker, so its contracts run in this thread.
  offerStandIns()
  const run = { ...(await runnerAt(client, sender)), msgs: readMessageList(msgs) }
  const request = { ...run, stage: { name: 'draft' } } as const
  return withStoredTokens(client, await runReview(client, request, optionsFor(client, plugins)))
}
