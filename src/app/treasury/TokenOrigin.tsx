import { Fragment } from 'react'
import { useTranslation } from 'react-i18next'
import type { TokenRef } from '../../core/cosmos/token'
import type { Ours } from '../../core/ours/Ours'
import { tokenOrigin } from '../../core/ours/tokenOrigin'
import { useDisplay } from '../../ui/DisplayContext'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { Mention } from '../control/Mention'

const MOST_NAMED = 3

/** Where a cw20 came from, since its symbol may be that of another. */
export function TokenOrigin({ ours, token }: { ours?: Ours; token: TokenRef }) {
  const { t } = useTranslation()
  const isOurs = useDisplay().useToken(token)?.isOurs
  const origin = ours && token.type === 'cw20' ? tokenOrigin(ours, token) : undefined
  if (!origin?.tokens.length)
    return isOurs && <span className="full-row muted small">{t('positions.token.controlled')}</span>
  const tokens = origin.tokens.slice(0, MOST_NAMED).map((one, index) => (
    <Fragment key={one.denom}>
      {index > 0 && ' + '}
      <TokenSymbol token={one} />
    </Fragment>
  ))
  return (
    <span className="full-row muted small">
      <Sentence
        id="positions.token.from"
        values={{ tokens, contract: <Mention address={origin.contract} /> }}
      />
    </span>
  )
}

function TokenSymbol({ token }: { token: TokenRef }) {
  return <SafeText>{useDisplay().useToken(token)?.symbol ?? token.denom}</SafeText>
}
