import { ReceiptText } from 'lucide-react'
import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { shortenAddress } from '../../core/cosmos/address'
import { revealInvisible } from '../../core/cosmos/invisible'
import { type TokenRef, tokenKey } from '../../core/cosmos/token'
import type { Ledger, Line } from '../../core/ledger/queryLedger'
import type { Treasury } from '../../core/treasury/queryTreasury'
import { useChain } from '../../state/connection'
import { useDisplay } from '../../ui/DisplayContext'
import { EmptyState } from '../../ui/EmptyState'
import { LinkList } from '../shell/LinkList'
import { useUrlParam } from '../shell/useUrlParam'
import { BalanceChart } from './BalanceChart'
import { ExportLedger } from './ExportLedger'
import { LedgerLine } from './LedgerLine'
import { Reconciliation } from './Reconciliation'
import { useIsSpam } from './useIsSpam'

const STEP = 20

export function LedgerView({ ledger, treasury }: { ledger: Ledger; treasury: Treasury }) {
  const { t } = useTranslation()
  const chain = useChain()
  const isSpam = useIsSpam(treasury)
  const [chosen, choose] = useUrlParam('token')
  const [showsSpam, setShowsSpam] = useState(false)
  const accounts = ledger.accounts.filter(({ token }) => !isSpam(token))
  const account = accounts.find(({ token }) => token.denom === chosen)
  const charted =
    account ??
    chain.assets.flatMap(({ denom }) => accounts.filter(({ token }) => token.denom === denom))[0] ??
    accounts[0]
  const isOf = (line: Line, token: TokenRef) => 'token' in line && tokenKey(line.token) === tokenKey(token)
  const isHidden = (line: Line) => 'token' in line && isSpam(line.token)
  const lines = ledger.lines
    .filter((line) => (account ? isOf(line, account.token) : showsSpam || !isHidden(line)))
    .reverse()
  const hidden = account ? 0 : ledger.lines.filter(isHidden).length

  return (
    <>
      <Reconciliation ledger={ledger} isSpam={isSpam} />
      <div className="filters">
        <select
          aria-label={t('ledger.token')}
          value={account?.token.denom ?? ''}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="">{t('ledger.everything')}</option>
          {accounts.map(({ token }) => (
            <TokenOption key={token.denom} token={token} />
          ))}
        </select>
        <ExportLedger ledger={ledger} />
      </div>
      {charted && (
        <BalanceChart
          account={charted}
          lines={ledger.lines.filter((line) => isOf(line, charted.token))}
          now={treasury.block.time}
        />
      )}
      {ledger.lines.length === 0 && ledger.reach === undefined && (
        <EmptyState icon={<ReceiptText />}>{t('ledger.empty')}</EmptyState>
      )}
      <LinkList param="shown" items={lines} step={STEP}>
        {(line, index) => <LedgerLine key={lines.length - index} line={line} />}
      </LinkList>
      {hidden > 0 && (
        <label className="check small">
          <input
            type="checkbox"
            checked={showsSpam}
            onChange={({ target }) => setShowsSpam(target.checked)}
          />
          {t('ledger.showUnknown', { number: hidden })}
        </label>
      )}
    </>
  )
}

function TokenOption({ token: ref }: { token: TokenRef }) {
  const token = useDisplay().useToken(ref)
  const denom = shortenAddress(ref.denom)
  const label = token?.symbol ? (token.verified ? token.symbol : `${token.symbol} (${denom})`) : denom
  return <option value={ref.denom}>{revealInvisible(label)}</option>
}
