import { contractEvents, eventAttribute } from '../../chain/events'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { policyRefusal } from '../../daos/policy'
import { verdictMsg } from '../../daos/prePropose/approval'
import { proposalAdapterOf } from '../../daos/registry'
import type { ProposalModule } from '../../daos/types'
import { afterExpiration, nextBlock } from '../clock'
import type { DrillStep } from '../Rehearsal'
import type { Actors } from './Actors'

const VOTERS_AT_ONCE = 10
const TITLE = { title: 'Drill', description: 'Drill' }

/** `voters` come largest first. `holders` may have the token of a deposit. */
type DrillVoters = { voters: string[]; holders: string[]; msgs: CosmosMsg[] }

/**
 * The step at which the drill failed. `isOutvoted` if every vote was accepted, but they were too few to pass.
 */
export type DrillFailure = { step: DrillStep; reason: string; isOutvoted?: boolean }

/** Takes a proposal through a module, with all in favour. Gives the step that failed, if one did. */
export async function passProposal(
  actors: Actors,
  module: ProposalModule,
  cast: DrillVoters,
): Promise<DrillFailure | undefined> {
  const adapter = proposalAdapterOf(module)
  const id = await propose(actors, module, cast)
  if (typeof id !== 'number') return id
  const read = () => adapter.queryProposal(actors.rpc, module, id)

  let refusal: string | undefined
  let proposal = await read()
  for (let from = 0; from < cast.voters.length && proposal?.status === 'open'; from += VOTERS_AT_ONCE) {
    const msgs = [adapter.voteMsg(module, id, adapter.hasOptions ? '0' : 'yes')]
    const results = await actors.send(
      cast.voters.slice(from, from + VOTERS_AT_ONCE).map((sender) => ({ sender, msgs })),
    )
    // A multisig counts the proposer as a yes, so "already voted" is not a failure.
    refusal ??= results.find(({ failed, reason = '' }) => failed && !/already voted/i.test(reason))?.reason
    proposal = await read()
  }

  for (const [status, until] of [
    ['open', 'expiration'],
    ['veto_timelock', 'timelockedUntil'],
  ] as const) {
    if (proposal?.status !== status) continue
    const expiration = proposal[until]
    actors.wait((block) => afterExpiration(block, expiration))
    proposal = await read()
  }
  if (proposal?.status !== 'passed') {
    return { step: 'vote', reason: refusal ?? proposal?.status ?? '', isOutvoted: refusal === undefined }
  }

  actors.wait(nextBlock)
  const { executor = cast.voters[0] ?? '' } = await adapter.queryExecutionRules(actors.rpc, module)
  const [executed] = await actors.send([{ sender: executor, msgs: [adapter.executeMsg(module, id)] }])
  const status = (await read())?.status ?? ''
  return status === 'executed' ? undefined : { step: 'execute', reason: executed?.reason ?? status }
}

async function propose(
  actors: Actors,
  module: ProposalModule,
  { voters, holders, msgs }: DrillVoters,
): Promise<number | DrillFailure> {
  const adapter = proposalAdapterOf(module)
  const terms = await adapter.queryProposingTerms(actors.rpc, module)
  const { policy, deposit, prePropose, approver } = terms
  const allowed = [...voters, ...(policy?.allowlist ?? [])].find(
    (address) => !policy || !policyRefusal(policy, address, voters.includes(address)),
  )
  // If nobody may propose, try anyway: the contract's refusal is the best reason to report.
  const sender = allowed ?? voters[0] ?? module.address
  if (deposit) await actors.lend(sender, deposit.token, deposit.amount, holders)

  const options = adapter.hasOptions
    ? [
        { ...TITLE, msgs },
        { ...TITLE, msgs: [] },
      ]
    : undefined
  let [result] = await actors.send([
    { sender, msgs: adapter.proposeMsgs(module, terms, { ...TITLE, msgs, options }) },
  ])
  const idFrom = (contract: string, key: string) =>
    Number(
      contractEvents(result?.events ?? [], contract)
        .map((event) => eventAttribute(event, key))
        .find(Boolean),
    )
  if (approver && prePropose && !result?.failed) {
    ;[result] = await actors.send([
      { sender: approver, msgs: [verdictMsg(prePropose, idFrom(prePropose, 'id'), 'approve')] },
    ])
  }
  return idFrom(module.address, 'proposal_id') || { step: 'propose', reason: result?.reason ?? '' }
}
