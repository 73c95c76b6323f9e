import { lazy } from 'react'
import type { Ours } from '../../core/ours/Ours'
import { ScriptBoundary } from '../shell/Boundary'

const RemoteAccounts = lazy(() => import('./RemoteAccounts'))

/** Loads the panel only for a DAO with accounts on other chains, which most do not have. */
export function RemoteAccountsPanel({ ours, listsPowers }: { ours?: Ours; listsPowers?: boolean }) {
  if (!ours?.remote.length) return null
  return (
    <ScriptBoundary>
      <RemoteAccounts ours={ours} listsPowers={listsPowers} />
    </ScriptBoundary>
  )
}
