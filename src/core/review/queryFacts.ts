import { queryAllBalances } from '../chain/bank'
import { queryLatestBlock } from '../chain/blocks'
import { atHeight, type Client } from '../chain/client'
import { queryEarlierInBlock } from '../chain/earlierInBlock'
import type { FetchFact } from '../chain/gaps'
import { queryIsInactive } from '../chain/staking'
import type { TokenRef } from '../cosmos/token'
import { proposalAdapterOf } from '../daos/registry'
import { queryBookAddresses } from '../names/daoNames'
import { statedTransfers } from '../read/transfers'
import { oursInReview } from './accounting/OursInReview'
import { queryOursNamed } from './accounting/queryOursNamed'
import { queryChanges } from './changes/queryChanges'
import { queryUndone } from './changes/queryUndone'
import { withDrift } from './effects/drift'
import type { BalanceChange } from './effects/Effects'
import { matchEvents } from './effects/matchEvents'
import { readEffects } from './effects/readEffects'
import { queryDaoFacts } from './governance/queryDaoFacts'
import { queryRecipients } from './queryRecipients'
import { querySupplies, queryTokens } from './queryTokens'
import { queryWalletCosts } from './queryWalletCosts'
import { queryOtherProposals } from './queryOtherProposals'
import { queryReplacedCode } from './queryReplacedCode'
import { needsRehearsal } from './rehearsed/needsRehearsal'
import { type Execution, type Facts, mayStillRun } from './Review'
import { simulateRun } from './simulation/simulateRun'

type Options = {
  /** True if a check may look at any voter, as a plugin's can. */
  wantsAllVoters: boolean
  /** How balances differ at a later time of execution, which the node cannot simulate. */
  drift?: BalanceChange[]
  /** Tokens that a rehearsal's findings name, and that need not move. */
  mentioned?: TokenRef[]
}

/** Adds to the facts everything that has to be fetched from the node. */
export async function queryFacts(
  { rpc, chain, voterSample }: Client,
  fetchFact: FetchFact,
  facts: Facts,
  { wantsAllVoters, drift, mentioned = [] }: Options,
): Promise<Facts> {
  const { dao, module, sender, keyless, seenBy, stage, steps, msgs, tree } = facts
  const isLive = mayStillRun(stage)
  const execution = stage.name === 'executed' ? stage.execution : undefined
  const { before, earlier } =
    stage.name === 'executed'
      ? await stateBefore(fetchFact, sender, execution)
      : { before: fetchFact, earlier: [] }
  const sources = { chain, fetchFact, before, earlier }

  const [others, book, replacedCode, block, simulation, changes, ofDao, rules, ofRecipients, named] =
    await Promise.all([
      seenBy ? undefined : queryOtherProposals(fetchFact, facts),
      dao && isLive ? fetchFact({ code: 'book' }, (rpc) => queryBookAddresses(rpc, dao)) : undefined,
      queryReplacedCode(fetchFact, facts),
      fetchFact({ code: 'block' }, queryLatestBlock),
      isLive && !keyless ? simulateRun(rpc, facts) : undefined,
      before ? queryChanges(before, steps) : [],
      before && queryDaoFacts(before, facts, wantsAllVoters, isLive ? voterSample : undefined),
      module && isLive
        ? fetchFact({ code: 'rules', subject: module.address }, (rpc) =>
            proposalAdapterOf(module).queryExecutionRules(rpc, module),
          )
        : undefined,
      queryRecipients(sources, facts),
      needsRehearsal(facts) ? undefined : queryOursNamed(sources, facts),
    ])

  const simulated = simulation?.outcome === 'succeeds' ? simulation.spans : facts.spans
  const spans = execution
    ? matchEvents(execution.events, { msgs, sender: tree[0]?.sender ?? sender })
    : simulated
  const effects = spans && withDrift(readEffects(spans.flatMap(({ events }) => events)), drift)
  const costs = await queryWalletCosts(chain, fetchFact, facts, simulation)
  const known = { ...facts, ...ofDao, ...ofRecipients, simulation, spans, effects, changes, ...costs }
  const moved = [...statedTransfers(steps), ...(effects?.balances ?? [])].map(({ token }) => token)
  moved.push(...mentioned)
  if (costs.cost?.fee) moved.push({ type: 'native', denom: costs.cost.fee.denom })
  // A node that gave no block is down, and asking again would only keep the reader waiting.
  const [described, supplies, inactiveValidators] = block
    ? await Promise.all([
        queryTokens(sources, moved, facts),
        querySupplies(sources, known),
        queryInactiveValidators(fetchFact, known),
      ])
    : []
  // Contracts that are not tokens also emit "mint" and "transfer". One that the list creates cannot be
  // queried yet, so it is assumed to be a token.
  const isToken = (denom: string) =>
    !described?.others.includes(denom) || effects?.contracts.some(({ address }) => address === denom)
  const pastBaseline = execution && before ? execution.height - 1 : execution === undefined ? undefined : null

  return {
    ...known,
    ...others,
    replacedCode,
    inactiveValidators,
    namedInBooks: [...(facts.namedInBooks ?? []), ...(book ?? [])],
    ours: named && oursInReview(sender, known.knownAddresses, { contracts: named }),
    block: block ?? facts.block,
    baseline: stage.name === 'executed' ? pastBaseline : (block?.height ?? null),
    effects: effects && {
      ...effects,
      balances: effects.balances.filter(({ token }) => isToken(token.denom)),
    },
    undone:
      isLive && block && facts.proposedAt ? await queryUndone(fetchFact, changes, facts.proposedAt) : [],
    closesOnFailure: rules?.closesOnFailure,
    tokens: described?.tokens ?? facts.tokens,
    supplies: supplies ?? {},
  }
}

async function queryInactiveValidators(fetchFact: FetchFact, { effects, stage }: Facts): Promise<string[]> {
  const chosen = new Set(mayStillRun(stage) ? effects?.stake.flatMap(({ to }) => to ?? []) : [])
  const found = [...chosen].map(async (subject) =>
    (await fetchFact({ code: 'validator', subject }, (rpc) => queryIsInactive(rpc, subject))) ? subject : [],
  )
  return (await Promise.all(found)).flat()
}

/**
 * `before` asks as of the block before an execution, and is absent where the node no longer has that state.
 * `earlier` is what the execution's own block had moved by the time that it began.
 */
async function stateBefore(
  fetchFact: FetchFact,
  address: string,
  execution?: Execution | null,
): Promise<{ before?: FetchFact; earlier?: BalanceChange[] }> {
  if (!execution) return {}
  const { height, place } = execution
  const past: FetchFact = (gap, fetch) => fetchFact(gap, (rpc) => fetch(atHeight(rpc, height - 1)))
  const found = await past({ code: 'pastState' }, (rpc) =>
    Promise.all([place && queryEarlierInBlock(rpc, height, place), queryAllBalances(rpc, address)]),
  )
  return found ? { before: past, earlier: readEffects(found[0]?.events ?? []).balances } : {}
}
