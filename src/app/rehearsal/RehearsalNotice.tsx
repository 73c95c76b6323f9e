import { Drama } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { observed, type Progress, type RehearsalState } from '../../core/fork/Rehearsal'
import { rehearsalPhrase } from '../../core/review/rehearsed/rehearsalText'
import { Disclosure } from '../../ui/Disclosure'
import { Sentence } from '../../ui/Sentence'
import './rehearsal.css'

const STAGES: Progress[] = ['fetching', 'running', 'later', 'drill']
const LIMITS = ['state', 'code', 'clock', 'modules', 'node']

/** How far the rehearsal has come or can be trusted, and what none can prove. */
export function RehearsalNotice({ rehearsal }: { rehearsal: RehearsalState }) {
  const { t } = useTranslation()
  return (
    <div className="rehearsal" data-rehearsal={rehearsal.status}>
      <Drama aria-hidden />
      <div>
        <p role="status" aria-live={rehearsal.status === 'running' ? 'off' : undefined}>
          <Sentence {...rehearsalPhrase(rehearsal)} />
        </p>
        {rehearsal.status === 'running' && (
          <progress
            aria-label={t('rehearsal.title')}
            value={STAGES.indexOf(rehearsal.progress) + 1}
            max={STAGES.length + 1}
          />
        )}
        {observed(rehearsal) && (
          <Disclosure summary={t('rehearsal.cannotProve.title')}>
            <ul>
              {LIMITS.map((limit) => (
                <li key={limit}>{t(`rehearsal.cannotProve.${limit}`)}</li>
              ))}
            </ul>
          </Disclosure>
        )}
      </div>
    </div>
  )
}
