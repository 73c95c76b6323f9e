import { type ReactNode, useEffect, useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import type { ProposalModule } from '../../core/daos/types'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { stringifyJson } from '../../core/cosmos/json'
import type { Obstacle } from '../../core/review/findObstacles'
import { refreshReviews } from '../../state/review/LiveReview'
import { connectionAtom } from '../../state/connection'
import { useAccount } from '../../state/useWallets'
import { Override } from './Override'
import { useRunner } from './useRun'

type Props = {
  /** Each list that could run: one, or one for each option of a multiple-choice proposal. */
  lists: CosmosMsg[][]
  module?: ProposalModule
  purpose: 'submit' | 'execute'
  disabled: boolean
  onClick(): void
  children: ReactNode
}

/** Simulates once more when pressed. It goes on by itself if all is well, and otherwise asks for an override. */
export function CheckedButton(props: Props) {
  // A check, and an override, hold only for the messages and the account that they were made for.
  return <Button key={stringifyJson([props.lists, useAccount()?.address])} {...props} />
}

function Button(props: Props) {
  const { lists, module, purpose, disabled, children } = props
  const { t } = useTranslation()
  const { rpc } = useRecoilValue(connectionAtom)
  const runner = useRunner(module)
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
    const found = await import('../../core/review/findObstacles')
      .then(({ findObstacles }) => findObstacles(rpc, runner, lists, purpose))
      .catch((error: unknown): Obstacle[] => [
        { list: 0, result: { outcome: 'unchecked', reason: errorMessage(error) }, isFatal: false },
      ])
    setChecking(false)
    if (found.length === 0) return proceed()
    setObstacles(found)
    refreshReviews()
  }

  return (
    <>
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
          {t('review.simulation.running')}
        </p>
      )}
      {obstacles.length > 0 && <Override {...{ obstacles, lists, purpose, disabled }} onOverride={proceed} />}
    </>
  )
}
