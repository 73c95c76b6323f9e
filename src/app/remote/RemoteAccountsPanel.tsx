import { lazy } from 'react'
import type { Ours } from '../../core/ours/Ours'
import { ScriptBoundary } from '../shell/Boundary'

const RemoteAccounts = lazy(() => import('./RemoteAccounts'))

/** Most DAOs have no account on another chain, and load nothing for it. */
export function RemoteAccountsPanel({ ours, listsPowers }: { ours?: Ours; listsPowers?: boolean }) {
  if (!ours?.remote.length) return null
  return (
    <ScriptBoundary>
      <RemoteAccounts ours={ours} listsPowers={listsPowers} />
    </ScriptBoundary>
  )
}
