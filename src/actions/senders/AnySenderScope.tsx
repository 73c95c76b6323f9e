import { constSelector, useRecoilValueLoadable } from 'recoil'
import type { SenderScopeProps } from '../../editor/nested/SenderScope'
import { WalletActionsProvider } from './WalletActionsProvider'
import { Skeleton } from '../../ui/Skeleton'
import { DaoActionsProvider } from './DaoActionsProvider'
import { daoLookupSelector } from '../../state/daos/daoSelectors'
import type { DaoLookup } from '../../core/daos/lookUpDao'

const noDao = constSelector<DaoLookup>({ other: null })

/** A DAO's actions where the address is one. Otherwise, or when the node cannot say, a wallet's. */
export function AnySenderScope({ address, children }: SenderScopeProps) {
  const lookup = useRecoilValueLoadable(address ? daoLookupSelector(address) : noDao)
  if (lookup.state === 'loading') return <Skeleton />
  const dao = lookup.valueMaybe()?.dao
  if (dao) return <DaoActionsProvider dao={dao}>{children}</DaoActionsProvider>
  return <WalletActionsProvider address={address}>{children}</WalletActionsProvider>
}
