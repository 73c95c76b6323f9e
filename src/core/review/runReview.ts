import type { Client } from '../chain/client'
import type { ChainConfig } from '../chain/config'
import { collectGaps, type Gap } from '../chain/gaps'
import { isAddress } from '../cosmos/address'
import type { Catalogue } from '../read/Catalogue'
import { allSteps, type MsgNode } from '../read/MsgNode'
import { readProposal } from '../read/readProposal'
import { readTree } from '../read/readTree'
import { findGaps } from './findGaps'
import { queryFacts } from './queryFacts'
import type { Facts, Review, ReviewRequest } from './Review'
import { verdictOf } from './verdict'
import { findWarnings } from './warnings/findWarnings'
import type { PluggedChecks } from './warnings/WarningCheck'

export type ReviewOptions = {
  catalogue: Catalogue
  plugged?: PluggedChecks
  /** Gets what is known so far, with the verdict `checking`. The first call needs no node. */
  onProgress?(review: Review): void
}

/** Learns all it can about a list of messages. What it cannot learn is a gap, and never taken for nothing found. */
export async function runReview(
  client: Client,
  request: ReviewRequest,
  { catalogue, plugged, onProgress }: ReviewOptions,
): Promise<Review> {
  const { msgs, sender } = request
  const report = (facts: Facts) => onProgress?.({ ...conclude(facts, plugged), verdict: 'checking' })
  // The simulation and the look-ups of the reading are asked together, so the plain steps come first.
  const plain = statedFacts(client.chain, request, await readTree({ msgs, sender, where: { kind: 'here' } }))
  report(plain)

  const { rpc, need, gaps } = collectGaps(client.rpc)
  const node = { ...client, rpc }
  const ask = (facts: Facts) => (sender === '' ? facts : queryFacts(node, need, facts, Boolean(plugged)))
  const [tree, known] = await Promise.all([readProposal(node, request, catalogue, need), ask(plain)])
  const steps = allSteps(tree)
  // An action may show messages that the plain steps lacked. What was asked already is not asked again.
  const facts = steps.length > plain.steps.length ? await ask({ ...plain, steps }) : known
  return conclude({ ...facts, tree, gaps }, plugged)
}

/** What the messages and the config say by themselves. */
export function statedFacts(chain: ChainConfig, request: ReviewRequest, tree: MsgNode[]): Facts {
  const { dao, sender } = request
  const modules = (dao ? [dao.votingModule, ...dao.proposalModules] : []).map(({ address }) => address)
  const configured = chain.assets.map(({ denom }) => denom).filter((denom) => isAddress(denom))
  return {
    ...request,
    tree,
    steps: allSteps(tree),
    gaps: [],
    block: { height: 0, time: Date.now() },
    changes: [],
    tokens: new Map(),
    supplies: {},
    verifiedSymbols: chain.assets.map(({ symbol }) => symbol),
    codeIds: chain.codeIds ?? {},
    knownAddresses: [sender, ...modules, ...chain.daos, ...configured].filter(Boolean),
    ownContracts: modules,
    tokenContracts: configured,
    missingContracts: [],
  }
}

export function conclude(known: Facts, plugged?: PluggedChecks): Review {
  const lacking = [...known.gaps, ...findGaps(known)]
  const facts = { ...known, gaps: lacking, unanswered: lacking.some(({ unanswered }) => unanswered) }
  const { warnings, gaps: unchecked } = findWarnings(facts, plugged)
  const found = { ...facts, warnings, gaps: distinct([...lacking, ...unchecked]) }
  return { ...found, tokens: Object.fromEntries(facts.tokens), verdict: verdictOf(found) }
}

function distinct(gaps: Gap[]): Gap[] {
  return [...new Map(gaps.map((gap) => [JSON.stringify([gap.code, gap.subject, gap.path]), gap])).values()]
}
