import { proposalAdapterOf } from '../daos/registry'
import { queryAllBalances } from '../chain/bank'
import { queryLatestBlock } from '../chain/blocks'
import type { ChainConfig } from '../chain/config'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryChanges } from './changes/queryChanges'
import { matchEvents } from './effects/matchEvents'
import { readEffects } from './effects/readEffects'
import { queryGovernance, queryMemberAddresses } from './queryGovernance'
import { queryTokenContracts, queryTokens } from './queryTokens'
import { type Facts, mayStillRun } from './Review'
import { simulateRun } from './simulation/simulateRun'
import { statedTransfers } from './steps/transfers'

export type Node = { rpc: Rpc; chain: ChainConfig }

/** A fact that the node does not give is left out, and the others still count. */
const optional = <T>(query: Promise<T> | undefined) => query?.catch(() => undefined)

/** Adds what the node knows. */
export async function queryFacts({ rpc, chain }: Node, facts: Facts): Promise<Facts> {
  const { dao, module, sender, stage, steps } = facts
  const isLive = mayStillRun(stage)
  const execution = stage.name === 'executed' ? stage.execution : undefined
  const baseline = stage.name === 'executed' ? await stateBefore(rpc, sender, execution?.height) : rpc
  const sources = { rpc, chain, baseline }
  const transfers = statedTransfers(steps)
  const recipients = transfers.flatMap(({ kind, to }) => (to && kind !== 'call' ? [to] : []))

  const [block, simulation, changes, governance, rules, tokenContracts, members] = await Promise.all([
    optional(queryLatestBlock(rpc)),
    isLive ? simulateRun(rpc, facts) : undefined,
    baseline ? queryChanges(baseline, steps) : [],
    optional(dao && baseline && steps.length > 0 ? queryGovernance(baseline, dao) : undefined),
    optional(module && isLive ? proposalAdapterOf(module).queryExecutionRules(rpc, module) : undefined),
    optional(queryTokenContracts(sources, recipients, dao?.address)),
    optional(dao && recipients.length > 0 ? queryMemberAddresses(rpc, dao) : undefined),
  ])

  const simulated = simulation?.outcome === 'succeeds' ? simulation.spans : undefined
  const spans = execution ? matchEvents(execution.events, facts) : simulated
  const effects = spans && readEffects(spans.flatMap(({ events }) => events))
  const moved = [...transfers, ...(effects?.balances ?? [])].map(({ token }) => token)
  // A node that gave no block is down, and asking again would only keep the reader waiting.
  const tokens = block && (await optional(queryTokens(sources, moved, sender)))
  // Other contracts report a "mint" or a "transfer" too. One that is only about to be made cannot be asked.
  const isToken = (denom: string) =>
    !tokens || tokens.has(denom) || effects?.contracts.some(({ address }) => address === denom)
  const pastBaseline =
    execution && baseline ? execution.height - 1 : execution === undefined ? undefined : null

  return {
    ...facts,
    block: block ?? facts.block,
    baseline: stage.name === 'executed' ? pastBaseline : (block?.height ?? null),
    simulation,
    spans,
    effects: effects && {
      ...effects,
      balances: effects.balances.filter(({ token }) => isToken(token.denom)),
    },
    changes,
    governance,
    closesOnFailure: rules?.closesOnFailure,
    tokens: tokens ?? facts.tokens,
    knownAddresses: [
      ...facts.knownAddresses,
      ...Object.keys(governance?.group?.weights ?? {}),
      ...(members ?? []),
    ],
    tokenContracts: [...facts.tokenContracts, ...(tokenContracts ?? [])],
  }
}

/** The node as of the block before `height`. Undefined where it no longer has that state. */
async function stateBefore(rpc: Rpc, address: string, height?: number): Promise<Rpc | undefined> {
  if (height === undefined) return undefined
  const past: Rpc = {
    ...rpc,
    call: (method, params) =>
      rpc.call(method, method === 'abci_query' ? { ...params, height: String(height - 1) } : params),
  }
  return (await optional(queryAllBalances(past, address))) && past
}
