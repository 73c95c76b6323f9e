import { type ReactNode, Suspense, useMemo } from 'react'
import { useRecoilValueLoadable } from 'recoil'
import { DisplayProvider } from '../actions/senders/DisplayProvider'
import type { Dao } from '../core/daos/types'
import { SenderScopeContext } from '../editor/nested/SenderScope'
import { WalletActionsProvider } from '../actions/senders/WalletActionsProvider'
import { AnySenderScope } from '../actions/senders/AnySenderScope'
import { DaoActionsProvider } from '../actions/senders/DaoActionsProvider'
import { ChainRoot } from '../state/ChainRoot'
import { votingLinksSelector } from '../state/daos/daoSelectors'
import { Skeleton } from '../ui/Skeleton'
import { offlineRpc } from './offlineRpc'
import { EXAMPLE_CHAIN, EXAMPLE_WALLET, type ExampleSender } from './scopes'

/** All that cards and editors need around them, for a made-up sender and with no node. */
export function ExampleScope({ scope, children }: { scope: ExampleSender; children: ReactNode }) {
  const rpc = useMemo(() => offlineRpc(scope), [scope])
  return (
    <ChainRoot chain={EXAMPLE_CHAIN} rpc={rpc}>
      <SenderScopeContext.Provider value={AnySenderScope}>
        <DisplayProvider>
          <Suspense fallback={<Skeleton />}>
            {scope.dao ? (
              <DaoScope dao={scope.dao}>{children}</DaoScope>
            ) : (
              <WalletActionsProvider address={EXAMPLE_WALLET}>{children}</WalletActionsProvider>
            )}
          </Suspense>
        </DisplayProvider>
      </SenderScopeContext.Provider>
    </ChainRoot>
  )
}

/**
 * Waits without suspending. React restarts a suspended render whenever a part of it loads, so a gallery's
 * would never finish.
 */
function DaoScope({ dao, children }: { dao: Dao; children: ReactNode }) {
  if (useRecoilValueLoadable(votingLinksSelector(dao.votingModule)).state === 'loading') return <Skeleton />
  return <DaoActionsProvider dao={dao}>{children}</DaoActionsProvider>
}
