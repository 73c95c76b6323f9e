import { useTranslation } from 'react-i18next'
import type { Line } from '../../core/ledger/queryLedger'
import type { Account } from '../../core/ledger/reconcile'
import { Fact } from '../../ui/Fact'
import { Time } from '../../ui/Time'
import { TokenAmount } from '../../ui/TokenAmount'

const [WIDTH, HEIGHT, MARGIN] = [600, 120, 4]

type Props = { account: Account; lines: Line[]; now: number }

/** A token's balance over time. The lines below it hold the same figures as text. */
export function BalanceChart({ account: { token, received, spent, balance }, lines, now }: Props) {
  const { t } = useTranslation()
  const points = lines.flatMap(({ time, after }) =>
    time === undefined || after === undefined ? [] : { time, after },
  )
  const start = points[0]?.time
  if (start === undefined || balance === null) return null

  const highest = points.reduce((most, { after }) => (after > most ? after : most), 1n)
  const x = (time: number) => ((time - start) / Math.max(now - start, 1)) * WIDTH
  const y = (amount: bigint) => HEIGHT - (Math.max(Number(amount), 0) / Number(highest)) * (HEIGHT - MARGIN)
  const steps = `M0 ${y(points[0]?.after ?? 0n)}${points.map(({ time, after }) => `H${x(time).toFixed(1)}V${y(after).toFixed(1)}`).join('')}H${WIDTH}`
  const amount = (value: bigint) => <TokenAmount token={token} amount={String(value)} repeated />

  return (
    <figure className="chart">
      <figcaption>
        <Fact label={t('ledger.received')}>{amount(received)}</Fact>
        <Fact label={t('ledger.spent')}>{amount(spent)}</Fact>
        <Fact label={t('ledger.highest')}>{amount(highest)}</Fact>
        <Fact label={t('ledger.balance')}>{amount(balance)}</Fact>
      </figcaption>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={t('ledger.chart')}
      >
        <path className="area" d={`${steps}V${HEIGHT}H0Z`} />
        <path className="line" d={steps} />
      </svg>
      <div className="axis">
        <Time millis={start} />
        <Time millis={now} />
      </div>
    </figure>
  )
}
