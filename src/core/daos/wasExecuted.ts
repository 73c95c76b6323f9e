import type { Proposal } from './proposal'

/** Whether a transaction ran its messages, with or without success. */
export function wasExecuted({ status }: Proposal): boolean {
  return status === 'executed' || status === 'execution_failed'
}
