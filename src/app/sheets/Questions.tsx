import { useTranslation } from 'react-i18next'
import { type Token, tokenKey } from '../../core/cosmos/token'
import { Choice } from './Choice'
import type { ReadRow } from '../../core/formats/sheets/Reading'
import type { Answering } from './LayoutNote'

type Props = Answering & { rows: ReadRow[]; tokens: Token[] }

/**
 * Asks what the table leaves open. A question stays once it is answered, so that the answer can be changed.
 */
export function Questions({ rows, tokens, answers, onAnswer }: Props) {
  const { t } = useTranslation()
  const isAsked = (question: 'token' | 'mark' | 'units') =>
    answers[question] !== undefined || rows.some(({ faults }) => faults.some(({ asks }) => asks === question))
  const describe = ({ symbol, denom, verified }: Token) =>
    symbol === null
      ? `${t('ui.baseUnitsOf')} ${denom}`
      : `${symbol} (${verified ? '' : `${t('ui.unverified')}, `}${denom})`

  return (
    <>
      {isAsked('token') && (
        <Choice
          label={t('payments.ask.token')}
          options={tokens.map((token) => [tokenKey(token), describe(token)])}
          value={answers.token && tokenKey(answers.token)}
          onChange={(key) => onAnswer({ ...answers, token: tokens.find((token) => tokenKey(token) === key) })}
        />
      )}
      {isAsked('mark') && (
        <Choice
          label={t('payments.ask.mark')}
          options={[
            ['.', t('payments.ask.point')],
            [',', t('payments.ask.comma')],
          ]}
          value={answers.mark}
          onChange={(mark) => onAnswer({ ...answers, mark })}
        />
      )}
      {isAsked('units') && (
        <Choice
          label={t('payments.ask.units')}
          options={[
            ['whole', t('payments.ask.whole')],
            ['base', t('payments.ask.base')],
          ]}
          value={answers.units}
          onChange={(units) => onAnswer({ ...answers, units })}
        />
      )}
    </>
  )
}
