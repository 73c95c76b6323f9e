import { Fragment } from 'react'
import type { Movement } from '../../core/ledger/movements'
import { useReading } from '../../state/chainReading'
import { LinkList } from '../shell/LinkList'
import { LoadFailure } from '../shell/LoadFailure'
import { LedgerLine } from './LedgerLine'
import { detailsReading, type LedgerSource, wantedFor } from './ledgerReadings'

const STEP = 20

type Step = ReturnType<typeof detailsReading>

/** `param` keeps the number of rows on show in the URL. */
type Props = { rows: Movement[]; source: LedgerSource; isSorted: boolean; param: string }

/** Dates and titles are asked for one step of rows at a time, as those come on show. */
export function LedgerRows({ rows, source, isSorted, param }: Props) {
  const steps: Step[] = []
  const stepOf = (index: number) => {
    const step = Math.floor(index / STEP)
    const lines = () => rows.slice(step * STEP, (step + 1) * STEP).map(({ lines: [line] }) => line)
    return (steps[step] ??= detailsReading({ ...source, wanted: wantedFor(lines()) }))
  }
  return (
    <LinkList param={param} items={rows} step={STEP}>
      {(row, index) => (
        <Fragment key={rows.length - index}>
          {index % STEP === 0 && <Failure step={stepOf(index)} />}
          <LedgerLine {...{ row, isSorted }} details={stepOf(index)} />
        </Fragment>
      )}
    </LinkList>
  )
}

function Failure({ step }: { step: Step }) {
  const { failure, reload } = useReading(step)
  return (
    failure && (
      <li>
        <LoadFailure error={failure.error} onRetry={reload} />
      </li>
    )
  )
}
