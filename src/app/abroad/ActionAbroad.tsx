import type { Abroad } from '../../core/abroad/Abroad'
import { jsonAt } from '../../core/cosmos/json'
import { observed } from '../../core/fork/Rehearsal'
import { ActionRehearsal } from '../rehearsal/ActionRehearsal'
import { FarDisplay } from '../remote/FarDisplay'
import { OnChain } from '../review/PhraseText'

type Props = { abroad: Abroad; holds(position?: number): boolean }

/** What the contracts that one card calls on another chain did in the rehearsal there. */
export function ActionAbroad({ abroad, holds }: Props) {
  return abroad.runs.flatMap(({ chain, attempts }, run) =>
    attempts.map(({ paths, review }, attempt) => {
      const observation = observed(review.rehearsal)
      const positions = [...paths.keys()].filter(
        (position) =>
          holds(paths[position]?.[0]) && jsonAt(observation?.now.actions[position]?.call.msg, 'wasm'),
      )
      if (!observation || positions.length === 0) return null
      return (
        <FarDisplay
          key={`${run}/${attempt}`}
          chain={chain}
          tokens={Object.values(review.tokens).map(({ token }) => token)}
        >
          <strong>
            <OnChain chain={chain.name} />
          </strong>
          {positions.map((position) => (
            <ActionRehearsal key={position} observation={observation} position={position} tables={[]} />
          ))}
        </FarDisplay>
      )
    }),
  )
}
