import type { Rpc } from '../chain/rpc/createRpc'
import { sameJson } from '../cosmos/json'
import type { Proposal } from './proposal'
import { proposalAdapterOf } from './registry'
import type { Module } from './types'

/** The messages of a proposal, or of each of its options. These never change once it is made. */
export function messagesOf({ msgs, options }: Proposal) {
  return options?.map((option) => option.msgs) ?? [msgs]
}

/** Whether another node has the same messages. `unknown` where it does not answer, or lacks the proposal. */
export async function compareWith(
  other: Rpc,
  { module, id, lists }: { module: Module; id: number; lists: ReturnType<typeof messagesOf> },
): Promise<'same' | 'differs' | 'unknown'> {
  const theirs = await proposalAdapterOf(module)
    .queryProposal(other, module, id)
    .catch(() => null)
  if (!theirs) return 'unknown'
  return sameJson(messagesOf(theirs), lists) ? 'same' : 'differs'
}
