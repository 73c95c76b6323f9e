import { type ReactNode, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { shortenAddress } from '../../core/cosmos/address'
import { revealInvisible } from '../../core/cosmos/invisible'
import type { TokenRef } from '../../core/cosmos/token'
import { daysOf, PERIODS } from '../../core/ledger/period'
import { useDisplay } from '../../ui/DisplayContext'
import { useUrlParam } from '../shell/useUrlParam'

type Props = { tokens: TokenRef[]; token?: TokenRef; now: number; otherAccounts: number; children: ReactNode }

/**
 * The choices are kept in the URL. A period is kept as its days, so that a shared link means
 * the same next month.
 */
export function LedgerFilters({ tokens, token, now, otherAccounts, children }: Props) {
  const { t } = useTranslation()
  const [, chooseToken] = useUrlParam('token')
  const [scope, setScope] = useUrlParam('accounts')
  const [from, setFrom] = useUrlParam('from')
  const [to, setTo] = useUrlParam('to')
  const [wantsDays, setWantsDays] = useState(false)
  const named = PERIODS.find((name) => daysOf(name, now).from === from && daysOf(name, now).to === to)
  const period = wantsDays ? 'days' : (named ?? (from || to ? 'days' : ''))

  function choosePeriod(value: string) {
    setWantsDays(value === 'days')
    if (value === 'days') return
    const name = PERIODS.find((one) => one === value)
    const days = name ? daysOf(name, now) : { from: '', to: '' }
    setFrom(days.from)
    setTo(days.to)
  }

  return (
    <>
      <div className="filters">
        <select
          aria-label={t('ledger.period.label')}
          value={period}
          onChange={({ target }) => choosePeriod(target.value)}
        >
          <option value="">{t('ledger.period.all')}</option>
          {[...PERIODS, 'days'].map((name) => (
            <option key={name} value={name}>
              {t(`ledger.period.${name}`)}
            </option>
          ))}
        </select>
        <select
          aria-label={t('ledger.token')}
          value={token?.denom ?? ''}
          onChange={({ target }) => chooseToken(target.value)}
        >
          <option value="">{t('ledger.everything')}</option>
          {tokens.map((one) => (
            <TokenOption key={one.denom} token={one} />
          ))}
        </select>
        {children}
      </div>
      {period === 'days' && (
        <div className="ledger-days">
          <Day label={t('ledger.period.from')} day={from} onChange={setFrom} />
          <Day label={t('ledger.period.to')} day={to} onChange={setTo} />
          {from && to && from > to && (
            <span role="alert" className="input-error">
              {t('ledger.period.backwards')}
            </span>
          )}
        </div>
      )}
      {otherAccounts > 0 && (
        <label className="check small">
          <input
            type="checkbox"
            checked={scope === 'all'}
            onChange={({ target }) => setScope(target.checked ? 'all' : '')}
          />
          {t('ledger.otherAccounts', { number: otherAccounts })}
        </label>
      )}
    </>
  )
}

/** The box keeps its own text: the URL follows a render later, and would reset a day that is half typed. */
function Day({ label, day, onChange }: { label: string; day: string; onChange(day: string): void }) {
  return (
    <label>
      {label}
      <input
        type="date"
        max="9999-12-31"
        defaultValue={day}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  )
}

function TokenOption({ token: ref }: { token: TokenRef }) {
  const token = useDisplay().useToken(ref)
  const denom = shortenAddress(ref.denom)
  const label = token?.symbol ? (token.verified ? token.symbol : `${token.symbol} (${denom})`) : denom
  return <option value={ref.denom}>{revealInvisible(label)}</option>
}
