import type { Client } from '../../core/chain/client'
import type { Proposal } from '../../core/daos/proposal'
import { queryModule } from '../../core/daos/queryModule'
import {
  DAO_ADAPTERS,
  findAdapter,
  PROPOSAL_ADAPTERS,
  proposalAdapterOf,
  queryVotingLinks,
  VOTING_ADAPTERS,
} from '../../core/daos/registry'
import type { Adapter, Dao, Module, ProposalModule } from '../../core/daos/types'
import { wasExecuted } from '../../core/daos/wasExecuted'
import type { RehearsalState } from '../../core/fork/Rehearsal'
import { allNodes } from '../../core/read/MsgNode'
import { proposalRequest } from '../../core/review/proposalRequest'
import type { Review } from '../../core/review/Review'
import { type ReviewOptions, runReview } from '../../core/review/runReview'
import type { Quote } from './hideSecrets'

const PROPOSALS = 10

/**
 * Each of the DAO's contracts, by the name and version that it gives itself, and whether Docket knows that.
 */
export async function* checkContracts({ rpc }: Client, dao: Dao, quote: Quote): AsyncGenerator<string> {
  const named = ({ address, contract, version }: Module) =>
    `${contract ? quote(`${contract} ${version}`) : 'no name'} at ${quote(address)}`
  const judged = (module: Module, adapters: Adapter[]) =>
    `${named(module)}: ${findAdapter(adapters, module) ? 'recognised' : 'NOT recognised'}`

  yield `- Core: ${judged(dao, DAO_ADAPTERS)}`
  yield `- Voting: ${judged(dao.votingModule, VOTING_ADAPTERS)}`
  try {
    const { group, token, issuer, staking } = await queryVotingLinks(rpc, dao.votingModule)
    const links = { Group: group, Token: token, Issuer: issuer?.address, Staking: staking?.address }
    for (const [role, address] of Object.entries(links))
      if (address) yield `  - ${role}: ${named(await queryModule(rpc, address))}`
  } catch (error) {
    yield `  - What it is built on could not be read (${quote(error)})`
  }
  for (const module of dao.proposalModules) {
    yield `- Proposals ${quote(module.prefix)}${module.enabled ? '' : ', disabled'}: ${judged(module, PROPOSAL_ADAPTERS)}`
    try {
      const terms = await findAdapter(PROPOSAL_ADAPTERS, module)?.queryProposingTerms(rpc, module)
      if (!terms?.prePropose) continue
      const known = terms.unknownPrePropose ? 'NOT recognised' : 'recognised'
      yield `  - Pre-propose: ${named(await queryModule(rpc, terms.prePropose))}: ${known}`
    } catch (error) {
      yield `  - Its terms could not be read (${quote(error)})`
    }
  }
}

/** How the newest proposals are read and rehearsed. One that fails is reported, and the others go on. */
export async function* checkProposals(
  client: Client,
  dao: Dao,
  options: ReviewOptions,
  quote: Quote,
): AsyncGenerator<string> {
  const { rpc } = client
  const found: { module: ProposalModule; proposal: Proposal }[] = []
  for (const module of dao.proposalModules.filter((one) => findAdapter(PROPOSAL_ADAPTERS, one))) {
    try {
      let before: number | undefined
      for (let count = 0; count < PROPOSALS;) {
        const { items, next } = await proposalAdapterOf(module).queryProposals(rpc, module, before)
        found.push(...items.map((proposal) => ({ module, proposal })))
        if (next === undefined || items.length === 0) break
        count += items.length
        before = next
      }
    } catch (error) {
      yield `- The proposals of module ${quote(module.prefix)} could not be listed (${quote(error)})`
    }
  }
  if (found.length === 0) yield '- None was read.'
  found.sort(({ proposal: a }, { proposal: b }) => b.startHeight - a.startHeight || b.id - a.id)

  for (const { module, proposal } of found.slice(0, PROPOSALS)) {
    const name = quote(`${module.prefix}${proposal.id}`)
    // If the transaction cannot be found, the review reports a gap.
    const execution = wasExecuted(proposal)
      ? await proposalAdapterOf(module)
          .queryExecution(rpc, module, proposal.id)
          .catch(() => null)
      : null
    for (const [index, { msgs }] of (proposal.options ?? [proposal]).entries()) {
      const head = `- ${name}${proposal.options ? `, option ${index + 1}` : ''} (${quote(proposal.status)})`
      try {
        const request = proposalRequest({ msgs, sender: dao.address, dao, module }, proposal, execution)
        const review = await runReview(client, request, options)
        yield [`${head}: ${review.verdict}`, ...describeReview(review, quote)].join('\n  - ')
      } catch (error) {
        yield `${head}: could not be reviewed (${quote(error)})`
      }
    }
  }
}

function describeReview({ tree, simulation, rehearsal, warnings, gaps }: Review, quote: Quote): string[] {
  const reason = simulation && 'reason' in simulation ? ` (${quote(simulation.reason)})` : ''
  return [
    `Read as: ${counted(allNodes(tree).map(({ reading }) => quote(reading.key))) || 'no messages'}`,
    ...(simulation ? [`Simulation: ${simulation.outcome}${reason}`] : []),
    `Rehearsal: ${describeRehearsal(rehearsal, quote)}`,
    ...(warnings.length > 0 ? [`Warnings: ${counted(warnings.map(({ code }) => quote(code)))}`] : []),
    ...new Set(gaps.map(({ code, reason }) => `Gap: ${quote(code)}${reason ? ` (${quote(reason)})` : ''}`)),
  ]
}

function describeRehearsal(rehearsal: RehearsalState | undefined, quote: Quote): string {
  if (!rehearsal) return 'not run'
  if (rehearsal.status === 'running') return 'unfinished'
  if (rehearsal.status === 'unavailable')
    return `unavailable, ${rehearsal.cause} (${quote(rehearsal.detail)})`
  const { outcome } = rehearsal.now
  const end =
    outcome.name === 'stops'
      ? `stops, ${outcome.cause} (${quote(outcome.what)})`
      : outcome.name === 'fails'
        ? `fails (${quote(outcome.reason)})`
        : outcome.name
  return `${rehearsal.status}, ${rehearsal.isReplay ? 'replayed' : 'run'} on block ${rehearsal.height}, ${end}`
}

function counted(names: string[]): string {
  const counts = new Map<string, number>()
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1)
  return [...counts].map(([name, count]) => (count > 1 ? `${name} × ${count}` : name)).join(', ')
}
