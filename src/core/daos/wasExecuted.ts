import type { Proposal } from './proposal'

/** Whether the proposal was executed, with or without success. */
export function wasExecuted({ status }: Proposal): boolean {
  return status === 'executed' || status === 'execution_failed'
}
