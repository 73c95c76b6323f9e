import type { Client } from '../chain/client'
import { collectGaps } from '../chain/gaps'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Block } from '../cosmos/expiration'
import type { TokenRef } from '../cosmos/token'
import { allMsgs } from '../daos/proposal'
import type { Dao } from '../daos/types'
import type { Catalogue } from '../read/Catalogue'
import { allNodes, allSteps } from '../read/MsgNode'
import { readProposal } from '../read/readProposal'
import { statedTransfers } from '../read/transfers'
import { type Cache, readCached } from './Cache'
import { inBatches } from './inBatches'
import type { ListedProposal } from './listProposals'

/**
 * Makes a reader of many lists of one DAO, which asks each question and makes the DAO's actions only once.
 */
function listReader(client: Client, dao: Dao, catalogue: Catalogue) {
  const node = { ...client, rpc: collectGaps(client.rpc).rpc }
  const made = new Map<string, ReturnType<Catalogue>>()
  const once: Catalogue = (sender) => {
    const candidates = made.get(sender.address) ?? catalogue(sender)
    made.set(sender.address, candidates)
    return candidates
  }
  return (msgs: CosmosMsg[]) => readProposal(node, { msgs, sender: dao.address, dao }, once)
}

/** What a proposal's messages hold, at every depth. `passedOver` are actions that only a page can try. */
export type Contents = {
  keys: string[]
  passedOver: string[]
  amounts: { token: TokenRef; amount: string }[]
}

type Kept = { block: Block; contents: [string, Contents][] }

/**
 * The contents of each proposal, by its name. Messages never change, so the result is cached. `plugins` is
 * part of the cache key, since their actions change how messages are read.
 */
export async function syncContents(
  client: Client,
  dao: Dao,
  { catalogue, plugins }: { catalogue: Catalogue; plugins: string[] },
  { block, all }: { block: Block; all: ListedProposal[] },
  cache: Cache,
): Promise<Map<string, Contents>> {
  const key = `contents/1/${dao.address}/${plugins.join()}`
  const contents = new Map((await readCached<Kept>(client.rpc, cache, key, block))?.contents)
  const read = listReader(client, dao, catalogue)
  await inBatches(
    all.filter(({ name }) => !contents.has(name)),
    async ({ name, proposal }) => {
      const tree = await read(allMsgs(proposal))
      contents.set(name, {
        keys: [...new Set(allNodes(tree).map(({ reading }) => reading.key))],
        passedOver: [...new Set(tree.flatMap(({ passedOver }) => passedOver))],
        amounts: statedTransfers(allSteps(tree)).map(({ token, amount }) => ({
          token,
          amount: String(amount),
        })),
      })
    },
  )
  await cache.set(key, { block, contents: [...contents] } satisfies Kept)
  return contents
}
