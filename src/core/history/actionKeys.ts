import type { Client } from '../chain/client'
import { collectGaps } from '../chain/gaps'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Block } from '../cosmos/expiration'
import { allMsgs } from '../daos/proposal'
import type { Dao } from '../daos/types'
import type { Catalogue } from '../read/Catalogue'
import { allNodes } from '../read/MsgNode'
import { readProposal } from '../read/readProposal'
import { type Cache, readKept } from './Cache'
import { inBatches } from './inBatches'
import type { Listed } from './listProposals'

/** Makes a reader of many lists of one DAO, which asks each question and makes the DAO's actions only once. */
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

type Kept = { block: Block; keys: [string, string[]][] }

/** The actions of each proposal at every depth, by its name. Its messages never change, so each is read only once. */
export async function syncActionKeys(
  client: Client,
  dao: Dao,
  catalogue: Catalogue,
  { block, all }: { block: Block; all: Listed[] },
  cache: Cache,
): Promise<Map<string, string[]>> {
  const key = `actions/1/${dao.address}`
  const keys = new Map((await readKept<Kept>(client.rpc, cache, key, block))?.keys)
  const read = listReader(client, dao, catalogue)
  await inBatches(
    all.filter(({ name }) => !keys.has(name)),
    async ({ name, proposal }) => {
      const nodes = allNodes(await read(allMsgs(proposal)))
      keys.set(name, [...new Set(nodes.map(({ reading }) => reading.key))])
    },
  )
  await cache.set(key, { block, keys: [...keys] } satisfies Kept)
  return keys
}
