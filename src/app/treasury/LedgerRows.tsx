import { useState } from 'react'
import type { Movement } from '../../core/ledger/movements'
import { useReading } from '../../state/chainReading'
import { LongList } from '../../ui/LongList'
import { LoadFailure } from '../shell/LoadFailure'
import { LedgerLine } from './LedgerLine'
import { detailsReading, type Source, wantedFor } from './ledgerReadings'

const STEP = 20

type Props = { rows: Movement[]; source: Source; isSorted: boolean }

/** Dates and titles are asked for one step of rows at a time, as those come on show. */
export function LedgerRows({ rows, source, isSorted }: Props) {
  const shown = useState(STEP)
  const steps = Array.from({ length: Math.ceil(Math.min(shown[0], rows.length) / STEP) }, (_, step) => {
    const lines = rows.slice(step * STEP, (step + 1) * STEP).map(({ lines: [line] }) => line)
    return detailsReading({ ...source, wanted: wantedFor(lines) })
  })
  return (
    <>
      <LongList items={rows} step={STEP} shown={shown}>
        {(row, index) => (
          <LedgerLine
            key={rows.length - index}
            {...{ row, isSorted }}
            details={steps[Math.floor(index / STEP)]}
          />
        )}
      </LongList>
      {steps.map((step) => (
        <Failure key={step.key} step={step} />
      ))}
    </>
  )
}

function Failure({ step }: { step: ReturnType<typeof detailsReading> }) {
  const { failure, reload } = useReading(step)
  return failure && <LoadFailure error={failure.error} onRetry={reload} />
}
