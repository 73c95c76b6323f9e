import type { SeededDao } from './createDao'
import { msgExecuteProposal, msgPropose, msgVote, type NewProposal } from './proposals'
import { type Signer, transact } from './signer'

/** Three members, of whom any two hold a majority and none does alone. */
export type Members = readonly [Signer, Signer, Signer]

export type PastProposal = NewProposal & {
  /** Whether an execution succeeds is up to the messages. */
  outcome: 'open' | 'rejected' | 'passed' | 'executed'
}

/** Takes a new DAO's first proposals to their outcomes, in one transaction for each member. */
export async function seedHistory(dao: SeededDao, [first, second, third]: Members, history: PastProposal[]) {
  const idsOf = (...outcomes: PastProposal['outcome'][]) =>
    history.flatMap(({ outcome }, index) => (outcomes.includes(outcome) ? [index + 1] : []))

  await transact(first, [
    ...history.map((proposal) => msgPropose(first, dao, proposal)),
    ...idsOf('rejected', 'passed', 'executed').map((id) => msgVote(first, dao, id, 'yes')),
  ])
  // An open proposal is left so that the first member's vote decides it.
  await transact(third, [
    ...idsOf('open').map((id) => msgVote(third, dao, id, 'yes')),
    ...idsOf('rejected').map((id) => msgVote(third, dao, id, 'no')),
  ])
  await transact(second, [
    ...idsOf('rejected').map((id) => msgVote(second, dao, id, 'no')),
    ...idsOf('passed', 'executed').map((id) => msgVote(second, dao, id, 'yes')),
    ...idsOf('executed').map((id) => msgExecuteProposal(second, dao, id)),
  ])
}
