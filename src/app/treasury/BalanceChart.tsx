import { useTranslation } from 'react-i18next'
import type { TokenRef } from '../../core/cosmos/token'
import { sumByToken } from '../../core/ledger/flowsByContract'
import type { Line } from '../../core/ledger/queryLedger'
import { useReading } from '../../state/chainReading'
import { Fact } from '../../ui/Fact'
import { Time } from '../../ui/Time'
import { TokenAmount } from '../../ui/TokenAmount'
import { detailsReading, type LedgerSource, wantedFor } from './ledgerReadings'

const [WIDTH, HEIGHT, MARGIN] = [600, 120, 4]
/** The date of each point costs a call. */
const MOST_POINTS = 32

type Props = { token: TokenRef; lines: Line[]; source: LedgerSource; until: number }

/** A token's balance over time. The lines below it hold the same figures as text. */
export function BalanceChart({ token, lines, source, until }: Props) {
  const { t } = useTranslation()
  const ends = lines.filter(({ height, time }, index) => {
    const next = lines[index + 1]
    return next?.height !== height || next.time !== time
  })
  // The stride is a power of two, so that later visits pick mostly the same blocks, whose dates are cached.
  const stride = 2 ** Math.max(Math.ceil(Math.log2(ends.length / MOST_POINTS)), 0)
  const drawn = ends.filter((_, index) => index % stride === 0 || index === ends.length - 1)
  const wanted = { ...wantedFor(drawn), proposals: [] }
  const times = useReading(detailsReading({ ...source, wanted })).value?.times
  const points = drawn.flatMap(({ height, time = times?.[height], after }) =>
    !time || after === undefined ? [] : { time, after },
  )
  const [sums] = sumByToken(lines)
  const balance = lines.at(-1)?.after
  if (!sums || balance === undefined) return null

  const start = points[0]?.time
  const highest = lines.reduce((most, { after = 0n }) => (after > most ? after : most), 1n)
  const x = (time: number) => ((time - (start ?? 0)) / Math.max(until - (start ?? 0), 1)) * WIDTH
  const y = (amount: bigint) => HEIGHT - (Math.max(Number(amount), 0) / Number(highest)) * (HEIGHT - MARGIN)
  const steps = `M0 ${y(points[0]?.after ?? 0n)}${points.map(({ time, after }) => `H${x(time).toFixed(1)}V${y(after).toFixed(1)}`).join('')}H${WIDTH}`
  const amount = (value: bigint) => <TokenAmount token={token} amount={String(value)} repeated />

  return (
    <figure className="chart">
      <figcaption>
        <Fact label={t('ledger.allIn')}>{amount(sums.received)}</Fact>
        <Fact label={t('ledger.allOut')}>{amount(sums.paid)}</Fact>
        <Fact label={t('ledger.highest')}>{amount(highest)}</Fact>
        <Fact label={t(until < source.block.time ? 'ledger.closing' : 'ledger.balance')}>
          {amount(balance)}
        </Fact>
      </figcaption>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={t('ledger.chart')}
      >
        {start !== undefined && (
          <>
            <path className="area" d={`${steps}V${HEIGHT}H0Z`} />
            <path className="line" d={steps} />
          </>
        )}
      </svg>
      <div className="axis">
        <span>{start !== undefined && <Time millis={start} />}</span>
        {stride > 1 && <span>{t('ledger.sampled', { shown: points.length, all: ends.length })}</span>}
        <Time millis={until} />
      </div>
    </figure>
  )
}
