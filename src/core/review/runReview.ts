import i18next from 'i18next'
import type { ChainConfig } from '../chain/config'
import { NodeError } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import { isAddress } from '../cosmos/address'
import { type Node, queryFacts } from './queryFacts'
import type { Facts, Review, ReviewRequest } from './Review'
import { readSteps } from './steps/readSteps'
import { findWarnings } from './warnings/findWarnings'

/** Learns all it can about a list of messages. `onFirstLook` gets what needs no node. With no sender, that is all. */
export async function runReview(
  node: Node,
  request: ReviewRequest,
  onFirstLook?: (review: Review) => void,
): Promise<Review> {
  const conclude = (facts: Facts) => ({ ...facts, warnings: findWarnings(facts, i18next.t) })
  const facts = await readFacts(node.chain, request)
  if (request.sender === '') return conclude(facts)
  onFirstLook?.(conclude(facts))

  let unanswered = false
  const call: Rpc['call'] = (method, params) =>
    node.rpc.call(method, params).catch((error: unknown) => {
      unanswered ||= error instanceof NodeError
      throw error
    })
  const known = await queryFacts({ ...node, rpc: { ...node.rpc, call } }, facts)
  return conclude({ ...known, unanswered })
}

/** What the messages and the config say by themselves. */
export async function readFacts(chain: ChainConfig, request: ReviewRequest): Promise<Facts> {
  const { dao, msgs, sender } = request
  const modules = dao ? [dao.votingModule, ...dao.proposalModules] : []
  const named = [sender, ...modules.map(({ address }) => address), ...chain.daos]
  const configured = chain.assets.map(({ denom }) => denom).filter((denom) => isAddress(denom))
  return {
    ...request,
    steps: await readSteps(msgs, sender),
    block: { height: 0, time: Date.now() },
    changes: [],
    tokens: new Map(),
    verifiedSymbols: chain.assets.map(({ symbol }) => symbol),
    knownAddresses: [...named, ...configured].filter(Boolean),
    tokenContracts: configured,
  }
}
