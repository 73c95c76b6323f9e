import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { actionName, type ActionPlace } from '../../cards/actionName'
import { type ReviewState } from '../../state/review/ReviewState'
import { mayStillRun, type ReviewRequest } from '../../core/review/Review'
import { outcomeOf } from '../../core/review/simulation/outcomeOf'
import type { SimulationResult } from '../../core/review/simulation/SimulationResult'
import { connectionAtom } from '../../state/connection'
import { useBalanceSignals } from '../../state/daos/signals'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { ChainRefusal } from './ChainRefusal'

type Props = { request: ReviewRequest; state: ReviewState; places?: ActionPlace[] }

/** One of the three results, for messages that may still run. */
export function SimulationNotice(props: Props) {
  const { t } = useTranslation()
  const { sender, stage } = props.request
  const { failure } = props.state
  if (sender !== '' && mayStillRun(stage)) return <LiveResult {...props} />
  if (failure === undefined) return null
  return (
    <Notice tone="warning">
      <SafeText>{t('review.failed', { replace: { reason: failure } })}</SafeText>
    </Notice>
  )
}

function LiveResult({ request, state: { review, failure, busy }, places }: Props) {
  const { t } = useTranslation()
  const { cache } = useRecoilValue(connectionAtom)
  // The sender's balances are what most often changes a result.
  useBalanceSignals(request.sender, Object.values(review?.tokens ?? {}))
  const result =
    failure === undefined ? review && outcomeOf(review) : { outcome: 'unchecked' as const, reason: failure }
  const height = result?.outcome !== 'unchecked' && review?.baseline

  // One element throughout, so that a screen reader announces the result when it replaces the wait.
  return (
    <div className="simulation" role="status" data-simulation={result?.outcome}>
      <div className="grow">
        {result?.outcome === 'succeeds' && review?.abroad ? (
          t('review.simulation.succeedsHere')
        ) : result ? (
          <ResultText result={result} places={places} />
        ) : (
          t('review.simulation.running')
        )}
      </div>
      {result && (
        <span className="simulation-age" aria-live="off">
          {height && t(`review.simulation.${request.keyless ? 'keyless' : 'asOf'}`, { height })}{' '}
          <button
            type="button"
            className="link"
            aria-disabled={busy}
            onClick={() => busy || void cache.outdate()}
          >
            {t('review.simulation.again')}
          </button>
        </span>
      )}
    </div>
  )
}

export function ResultText({ result, places }: { result: SimulationResult; places?: ActionPlace[] }) {
  const { t } = useTranslation()
  if (result.outcome === 'succeeds') return t('review.simulation.succeeds')
  const position = result.outcome === 'fails' ? result.position : undefined

  return (
    <>
      <strong>
        {position === undefined
          ? t(`review.simulation.${result.outcome}`)
          : t('review.simulation.failsAt', { replace: { action: actionName(t, position, places) } })}
      </strong>{' '}
      <ChainRefusal reason={result.reason} />
    </>
  )
}
