import { type ReactNode, useEffect, useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { stringifyJson } from '../../core/cosmos/json'
import { needsOverride } from '../../core/review/needsOverride'
import { useAccount } from '../../state/useWallets'
import { type Obstacle, Override } from './Override'
import { useLiveReviews } from './useReview'
import { useRequests } from './useRun'
import { type Lists, Verdicts } from './Verdicts'

type Props = Lists & {
  purpose: 'submit' | 'execute'
  disabled: boolean
  onClick(): void
  children: ReactNode
}

/** Stands under the verdict, and reviews once more when pressed. It goes on by itself unless that finds a risk. */
export function CheckedButton(props: Props) {
  // A check, and an override, hold only for the messages and the account that they were made for.
  return <Button key={stringifyJson([props.lists, useAccount()?.address])} {...props} />
}

function Button(props: Props) {
  const { lists, module, proposal, purpose, disabled, children } = props
  const { t } = useTranslation()
  const requestOf = useRequests(module, proposal)
  const reviewOf = useLiveReviews()
  const [checking, setChecking] = useState(false)
  const [obstacles, setObstacles] = useState<Obstacle[]>([])
  const latest = useRef<Props>()
  useEffect(() => {
    latest.current = props
    return () => (latest.current = undefined)
  })

  function proceed() {
    setObstacles([])
    if (latest.current?.disabled === false) latest.current.onClick()
  }

  async function check() {
    if (checking) return
    setChecking(true)
    setObstacles([])
    const states = await Promise.all(lists.map((msgs) => reviewOf(requestOf(msgs)).fresh()))
    const found = states
      .map((state, list) => ({ ...state, list }))
      .filter(({ review, failure }) => failure !== undefined || needsOverride(review, purpose))
    setChecking(false)
    if (found.length === 0) return proceed()
    setObstacles(found)
  }

  return (
    <>
      <Verdicts {...{ lists, module, proposal }} />
      <button
        type="button"
        className="primary"
        disabled={disabled}
        aria-disabled={checking || undefined}
        onClick={() => void check()}
      >
        {children}
      </button>
      {checking && (
        <p className="muted" role="status">
          {t('review.verdict.checking')}
        </p>
      )}
      {obstacles.length > 0 && <Override {...{ obstacles, lists, purpose, disabled }} onOverride={proceed} />}
    </>
  )
}
