import type { Client } from '../chain/client'
import type { FetchFact } from '../chain/gaps'
import { queryInTime } from '../chain/inTime'
import { isAddress } from '../cosmos/address'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { lookUpDao } from '../daos/lookUpDao'
import { queryVotingLinks } from '../daos/registry'
import type { Dao } from '../daos/types'
import type { Candidate, Catalogue } from './Catalogue'
import { chainScope, scopeAt } from './chainScope'
import type { MsgNode } from './MsgNode'
import { type Lookups, readTree } from './readTree'

/** `dao` is the sender where that is one, and absent where it is a wallet. */
type ReadRequest = { msgs: CosmosMsg[]; sender: string; dao?: Dao }

/** Reads messages into one tree. A look-up that fails is thrown, unless `fetchFact` takes it as a gap. */
export function readProposal(
  { chain, rpc }: Client,
  { msgs, sender, dao }: ReadRequest,
  catalogue: Catalogue,
  fetchFact: FetchFact = (_, fetch) => fetch(rpc),
): Promise<MsgNode[]> {
  const bySender = new Map<string, Promise<Candidate[]>>()

  async function candidatesOf(address: string): Promise<Candidate[]> {
    if (!isAddress(address, chain.bech32Prefix)) return catalogue({ address: '' })
    const found = await fetchFact({ code: 'sender', subject: address }, async (rpc) => {
      const own = address === sender ? dao : (await lookUpDao(rpc, address)).dao
      return own && { dao: own, links: await queryVotingLinks(rpc, own.votingModule) }
    })
    return catalogue({ address, dao: address === sender ? dao : undefined, ...found })
  }

  const lookups: Lookups = {
    candidates(given, where) {
      const address = where.kind === 'remote' ? '' : given
      const candidates = bySender.get(address) ?? candidatesOf(address)
      bySender.set(address, candidates)
      return candidates
    },
    async confirm(spec, data, where) {
      const prefix = where.kind === 'remote' ? '' : chain.bech32Prefix
      const confirmed = fetchFact({ code: 'action', subject: spec.key }, (node) =>
        queryInTime(node, `The action "${spec.key}", in confirm,`, (rpc) =>
          spec.confirm?.(data, scopeAt(prefix, chainScope(rpc))),
        ),
      )
      return (await confirmed) === true
    },
  }
  return readTree({ msgs, sender, where: { kind: 'here' } }, lookups)
}
