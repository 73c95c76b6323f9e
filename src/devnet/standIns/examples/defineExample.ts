import type { ContractCode } from '../../../core/vm/bytecode/ContractCode'
import { anyVariant } from '../../../core/vm/serde/shapes'
import { fail } from '../kit/call'
import { defineStandIn, type StandIn } from '../kit/defineStandIn'

type Example = Omit<StandIn, 'messageModule' | 'migrate' | 'reply'> & Partial<Pick<StandIn, 'reply'>>

/** Stands in for the contract in `real-chain/contracts/examples/src/<module>.rs`. None of those migrates. */
export function defineExample(module: string, example: Example): ContractCode {
  return defineStandIn({
    messageModule: `examples::${module}`,
    migrate: anyVariant({}),
    reply: () => fail('It expects no reply'),
    ...example,
  })
}

export function ensure(condition: boolean, reason: string): asserts condition {
  if (!condition) fail(`Generic error: ${reason}`)
}
