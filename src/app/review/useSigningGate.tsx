import { useCallback, useEffect, useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { sameJson } from '../../core/cosmos/json'
import { findObstacle, type SigningObstacle, type ReviewedList } from '../../core/review/findObstacle'
import { lacksAnswer, type Purpose } from '../../core/review/needsOverride'
import type { Transaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Override } from './Override'
import { type Rereadable, useReread } from './useReread'
import { Verdicts } from './Verdicts'

export type Gated = Rereadable & {
  transaction: Transaction
  purpose: Purpose
  disabled?: boolean
  /** Sends the messages that are on screen. `choice` is that of the button that was pressed. */
  onSign(send: Transaction['send'], choice: string): void
}

/** Why signing stopped, with one obstacle for each list. */
type Stop = { obstacles: SigningObstacle[]; choice: string; account?: string; number: number }

/**
 * Lets a user sign only what they were shown. Each press and each override reads the chain
 * again, as does the transaction before it leaves, and stops with what has changed since the
 * user first saw the review or was last told.
 */
export function useSigningGate(gated: Gated) {
  const { lists, module, proposal, transaction, purpose } = gated
  const { t } = useTranslation()
  const account = useAccount()?.address
  const { onScreen, readAgain } = useReread(gated)
  const disabled = Boolean(gated.disabled) || !transaction.canSend
  const [isChecking, setChecking] = useState(false)
  const [stop, setStop] = useState<Stop>()
  const [finished, setFinished] = useState<boolean[]>([])
  const seen = useRef(onScreen)
  const lastStop = useRef<Stop>()
  const latest = useRef<{ account?: string; disabled: boolean }>()
  useEffect(() => {
    latest.current = { account, disabled }
    return () => (latest.current = undefined)
  })

  const onShown = useCallback((list: number, shown: ReviewedList) => {
    const earlier = seen.current[list]
    // Replace the review that the user saw only if it was incomplete, or failed and now succeeds. A later one
    // may be drawn where they do not see it.
    if (sameJson(earlier?.msgs, shown.msgs) && isLacking(earlier, shown))
      seen.current = seen.current.with(list, { deposit: earlier?.deposit, ...shown })
    if (shown.failure !== undefined || (shown.review && shown.review.verdict !== 'checking'))
      setFinished((all) => (all[list] ? all : Object.assign([...all], { [list]: true })))
  }, [])

  /** `accepted` are the obstacles that the user has overridden. */
  async function check(choice: string, accepted: SigningObstacle[]): Promise<boolean> {
    const before = seen.current
    const obstacles = (await readAgain()).map((now, list) =>
      findObstacle(purpose, {
        seen: before[list],
        onScreen: onScreen[list],
        now,
        told: lastStop.current?.obstacles[list],
        accepted: accepted[list]?.isRisky ? accepted[list] : undefined,
      }),
    )
    if (!obstacles.some((one) => one.stops)) return true
    // If a list could not be read, keep its last complete review to compare with.
    seen.current = obstacles.map((now, list) =>
      now.failure === undefined ? now : { ...(before[list] ?? now), msgs: now.msgs, deposit: now.deposit },
    )
    lastStop.current = { obstacles, choice, account, number: (lastStop.current?.number ?? 0) + 1 }
    setStop(lastStop.current)
    return false
  }

  async function press(choice: string, accepted: SigningObstacle[] = []) {
    if (isChecking) return
    setChecking(true)
    const passes = await check(choice, accepted).finally(() => setChecking(false))
    if (!passes) return
    setStop(undefined)
    if (latest.current?.disabled === false && latest.current.account === account)
      gated.onSign(transaction.sendWith({ isUnchanged: () => check(choice, accepted) }), choice)
  }

  const isWaiting = isChecking || lists.some((msgs, list) => msgs.length > 0 && !finished[list])
  return {
    verdicts: <Verdicts {...{ lists, module, proposal, onShown }} />,
    /** A press before the verdict is in waits for it, and stops at whatever it finds. */
    buttonProps: (choice = '') => ({
      type: 'button' as const,
      disabled,
      'aria-disabled': isWaiting || undefined,
      onClick: () => void press(choice),
    }),
    notice: (
      <>
        {isChecking && (
          <p className="muted" role="status">
            {t('consent.reading')}
          </p>
        )}
        {stop && stop.account === account && (
          <Override
            key={stop.number}
            obstacles={stop.obstacles}
            purpose={purpose}
            disabled={disabled || isChecking}
            onOverride={() => void press(stop.choice, stop.obstacles)}
          />
        )}
      </>
    ),
  }
}

function isLacking({ review, failure }: Partial<ReviewedList> = {}, later: ReviewedList): boolean {
  if (!review || failure !== undefined || lacksAnswer(review) || review.verdict === 'checking') return true
  return review.simulation?.outcome === 'fails' && later.review?.simulation?.outcome === 'succeeds'
}
