import { useTranslation } from 'react-i18next'
import { actionName, type ActionPlace } from '../../cards/actionName'
import type { Difference } from '../../core/review/differences'
import { gapPhrase } from '../../core/review/reviewText'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { StatusBadge } from '../proposal/StatusBadge'
import { fieldLabel, FieldValue } from './FieldValue'
import { PhraseText, WarningText } from './PhraseText'
import { ResultText } from './SimulationNotice'

/** What is no longer as the user saw it. */
export function Differences({ differences, places }: { differences: Difference[]; places?: ActionPlace[] }) {
  const { t } = useTranslation()
  if (differences.length === 0) return null
  return (
    <>
      <strong>{t('consent.changed')}</strong>
      <ul className="differences">
        {differences.map((one, index) => (
          <li
            key={index}
            data-difference={one.kind}
            data-warning={one.kind === 'warning' ? one.warning.code : undefined}
          >
            <Line difference={one} places={places} />
          </li>
        ))}
      </ul>
    </>
  )
}

function Line({ difference: one, places }: { difference: Difference; places?: ActionPlace[] }) {
  const { t } = useTranslation()
  const id = `consent.differences.${one.kind}`
  if (one.kind === 'effects') return t(id)
  if (one.kind === 'status')
    return <Sentence id={id} values={{ status: <StatusBadge status={one.status} /> }} />
  if (one.kind === 'outcome') return <ResultText result={one.result} places={places} />
  if (one.kind === 'gap') return <PhraseText {...gapPhrase(one.gap)} />
  if ('warning' in one)
    return <Sentence id={id} values={{ warning: <WarningText warning={one.warning} /> }} />
  if (one.kind === 'deposit') {
    const [before, after] = [one.before, one.after].map((deposit) =>
      deposit ? (
        <>
          <TokenAmount token={deposit.token} amount={deposit.amount} /> (
          {t(`proposing.refund.${deposit.refund}`)})
        </>
      ) : (
        t('ui.none')
      ),
    )
    return <Sentence id={id} values={{ before, after }} />
  }
  if (one.kind === 'balance') {
    const signed = (delta: string) => (
      <>
        {delta.startsWith('-') ? '−' : '+'}
        <TokenAmount token={one.token} amount={delta.replace('-', '')} />
      </>
    )
    const values = {
      address: <Address address={one.address} short />,
      before: signed(one.shown),
      after: signed(one.delta),
    }
    return <Sentence id={id} values={values} />
  }
  // Drop the envelope and the method's name from a call's path, since the action's name already says both.
  const path = one.path[2] === 'msg' && one.path.length > 4 ? one.path.slice(4) : one.path
  const values = {
    action: actionName(t, one.position, places),
    field: fieldLabel(t, path),
    before: <FieldValue name={path.at(-1)} value={one.before} />,
    after: <FieldValue name={path.at(-1)} value={one.after} />,
  }
  return <Sentence id={id} values={values} />
}
