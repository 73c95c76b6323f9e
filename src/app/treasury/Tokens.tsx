import { Coins } from 'lucide-react'
import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { TokenRef } from '../../core/cosmos/token'
import { posesAsListed } from '../../core/names/vouchFor'
import type { Ours } from '../../core/ours/Ours'
import { votedContracts } from '../../core/ours/votedContracts'
import type { Balance, Treasury } from '../../core/treasury/queryTreasury'
import { useChain } from '../../state/connection'
import { setTokenAccepted, useAcceptedTokens } from '../../state/names/acceptedTokens'
import { Disclosure } from '../../ui/Disclosure'
import { useDisplay } from '../../ui/DisplayContext'
import { EmptyState } from '../../ui/EmptyState'
import { LongList } from '../../ui/LongList'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { BalanceRow } from './BalanceRow'
import { TokenOrigin } from './TokenOrigin'
import { useIsSpam } from './useIsSpam'

const STEP = 25

export function Tokens({ treasury, ours }: { treasury: Treasury; ours?: Ours }) {
  const { t } = useTranslation()
  const { balances, history, isRecalled, block } = treasury
  const isUnknown = useIsSpam(treasury)
  const voted = votedContracts(ours)
  const isSpam = (token: TokenRef) => isUnknown(token) && !voted.includes(token.denom)
  const spam = balances.filter(({ token }) => isSpam(token))
  const list = (items: Balance[]) => (
    <LongList items={items} step={STEP}>
      {(balance) => (
        <BalanceRow key={balance.token.denom} {...balance}>
          <Accept token={balance.token} />
          <TokenOrigin ours={ours} token={balance.token} />
        </BalanceRow>
      )}
    </LongList>
  )

  return (
    <>
      {balances.length === 0 && <EmptyState icon={<Coins />}>{t('dao.emptyTreasury')}</EmptyState>}
      {list(balances.filter(({ token }) => !isSpam(token)))}
      {spam.length > 0 && (
        <Disclosure summary={t('treasury.unknown', { count: spam.length })}>
          <p className="muted small">{t('treasury.unknownHint')}</p>
          {list(spam)}
        </Disclosure>
      )}
      {(history?.from !== 1 || history.holes.some((hole) => hole !== 'blocks')) && (
        <Notice tone="warning" code="shortHistory">
          {t('treasury.mayLack')} {!treasury.history && <SafeText>{treasury.failure}</SafeText>}
        </Notice>
      )}
      <p className="muted small">
        {t('treasury.asOf', { height: block.height })} {isRecalled && t('treasury.recalled')}
      </p>
    </>
  )
}

/** Lets the reader vouch for a token themselves, and take that back. */
function Accept({ token: ref }: { token: TokenRef }) {
  const { t } = useTranslation()
  const chain = useChain()
  const token = useDisplay().useToken(ref)
  const isAccepted = useAcceptedTokens(chain.chainId).includes(ref.denom)
  const [isSaved, setSaved] = useState(true)
  if (!token || (token.verified && !isAccepted)) return null
  if (!token.verified && !isAccepted && posesAsListed(token, chain))
    return <span className="tag danger">{t('treasury.poses')}</span>
  return (
    <>
      <button
        type="button"
        className="link small"
        title={t('treasury.acceptHint')}
        onClick={() => setSaved(setTokenAccepted(chain.chainId, ref.denom, !isAccepted))}
      >
        {t(isAccepted ? 'treasury.unaccept' : 'treasury.accept')}
      </button>
      {!isSaved && (
        <span role="alert" className="input-error">
          {t('names.notSaved')}
        </span>
      )}
    </>
  )
}
