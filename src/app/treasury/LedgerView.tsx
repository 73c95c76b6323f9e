import { ReceiptText } from 'lucide-react'
import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { type TokenRef, sameToken } from '../../core/cosmos/token'
import { assetOf } from '../../core/ledger/claims'
import { CATEGORIES, type Movement, withoutSecondSides } from '../../core/ledger/movements'
import type { Ledger } from '../../core/ledger/queryLedger'
import type { Treasury } from '../../core/treasury/queryTreasury'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { EmptyState } from '../../ui/EmptyState'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { Skeleton } from '../../ui/Skeleton'
import { useDao } from '../dao/useDao'
import { LoadFailure } from '../shell/LoadFailure'
import { useUrlParam } from '../shell/useUrlParam'
import { BalanceChart } from './BalanceChart'
import { ExportLedger } from './ExportLedger'
import { LedgerFilters } from './LedgerFilters'
import { LedgerRows } from './LedgerRows'
import { LedgerTotals } from './LedgerTotals'
import { Reconciliation } from './Reconciliation'
import { useIsSpam } from './useIsSpam'
import { type Statement, useStatement } from './useStatement'

import './ledger.css'

export function LedgerView({ ledger, treasury }: { ledger: Ledger; treasury: Treasury }) {
  const { t } = useTranslation()
  const { assets } = useChain()
  const statement = useStatement(ledger, treasury)
  const { movements, whole, failed, undated, partial } = statement
  const isSpam = useIsSpam(treasury)
  const claimed = useMemo(
    () => new Set(whole?.flatMap(({ category, lines }) => (category === 'claimed' ? assetOf(lines[0]) : []))),
    [whole],
  )
  const isUnknown = (token: TokenRef) => claimed.has(token.denom) || isSpam(token)
  const [chosen] = useUrlParam('token')
  const tokens = ledger.accounts.map(({ token }) => token).filter((token) => !isUnknown(token))
  const token = tokens.find(({ denom }) => denom === chosen)
  const charted =
    token ?? assets.flatMap(({ denom }) => tokens.filter((one) => one.denom === denom))[0] ?? tokens[0]

  return (
    <>
      <Reconciliation ledger={ledger} isSpam={isUnknown} />
      <LedgerFilters
        tokens={tokens}
        token={token}
        now={treasury.block.time}
        otherAccounts={statement.otherAccounts}
      >
        <ExportLedger ledger={ledger} statement={statement} />
      </LedgerFilters>
      {failed?.failure && <LoadFailure error={failed.failure.error} onRetry={failed.reload} />}
      {statement.lacksOurs && <Notice tone="warning">{t('ledger.lacksOurs')}</Notice>}
      {undated > 0 && (
        <Notice tone="warning" code="undated">
          {t('ledger.undated', { number: undated })}
        </Notice>
      )}
      {partial.map((address) => (
        <Notice key={address} tone="warning" code="shortHistory">
          <Sentence id="ledger.partialAccount" values={{ account: <Address address={address} short /> }} />
        </Notice>
      ))}
      {ledger.lines.length === 0 &&
      ledger.reach === undefined &&
      ledger.holes.length === 0 &&
      !movements?.length ? (
        <EmptyState icon={<ReceiptText />}>{t('ledger.empty')}</EmptyState>
      ) : movements ? (
        <Entries {...{ statement, movements, token, charted, isSpam }} />
      ) : (
        !failed && <Skeleton />
      )}
    </>
  )
}

type Props = {
  statement: Statement
  movements: Movement[]
  token?: TokenRef
  charted?: TokenRef
  isSpam(token: TokenRef): boolean
}

function Entries({ statement: { source, isSorted, period }, movements, token, charted, isSpam }: Props) {
  const { t } = useTranslation()
  const dao = useDao()
  const [kind, chooseKind] = useUrlParam('kind')
  const category = CATEGORIES.find((one) => one === kind)
  const has = (ref: TokenRef) => (line: Movement['lines'][number]) =>
    'token' in line && sameToken(line.token, ref)
  // Set apart an unknown contract's claims, and income in spam tokens. A token that left is never spam,
  // whoever took it.
  const isApart = ({ category, lines: [line] }: Movement) =>
    category === 'claimed' || (category === 'income' && 'token' in line && isSpam(line.token))

  const owners = source.owners.map(({ address }) => address)
  const rows = withoutSecondSides(movements, owners).filter(({ lines }) => !token || lines.some(has(token)))
  const counted = rows.filter((row) => !isApart(row))
  const listed = counted.filter((row) => !category || row.category === category).reverse()
  const apart = rows.filter(isApart).reverse()

  return (
    <>
      {isSorted ? (
        <LedgerTotals movements={counted} category={category} onChoose={chooseKind} />
      ) : (
        <Skeleton />
      )}
      {charted && (
        <BalanceChart
          token={charted}
          lines={movements
            .flatMap(({ lines }) => lines)
            .filter((line) => line.account === dao.address && has(charted)(line))}
          source={source}
          until={Math.min(period?.until ?? Infinity, source.block.time)}
        />
      )}
      {listed.length === 0 && (period ?? category ?? token) && <p className="empty">{t('ledger.noMatch')}</p>}
      <LedgerRows param="shown" rows={listed} source={source} isSorted={isSorted} />
      {apart.length > 0 && (
        <div data-set-apart>
          <Disclosure summary={t('ledger.apart', { number: apart.length })}>
            <p className="muted small">{t('ledger.apartHint')}</p>
            <LedgerRows param="shownApart" rows={apart} source={source} isSorted />
          </Disclosure>
        </div>
      )}
    </>
  )
}
