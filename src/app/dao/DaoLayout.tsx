import { useEffect } from 'react'
import { useTranslation } from 'react-i18next'
import { Outlet, useLocation } from 'react-router'
import { useRecoilValueLoadable } from 'recoil'
import { daoLookupSelector } from '../../state/daos/daoSelectors'
import { FollowDao } from '../../state/daos/signals'
import type { Dao } from '../../core/daos/types'
import { useChain } from '../../state/connection'
import { renameFollowed } from '../../state/history/followedDaos'
import { Skeleton } from '../../ui/Skeleton'
import { rememberDao } from '../home/recentDaos'
import { Boundary } from '../shell/Boundary'
import { NotFound } from '../shell/NotFoundPage'
import { RouteAddress } from '../shell/RouteAddress'
import { DaoDisplay } from './DaoDisplay'

/** Loads the DAO that the route names, for the pages below it. */
export function DaoLayout() {
  return <RouteAddress>{(address) => <Lookup address={address} />}</RouteAddress>
}

function Lookup({ address }: { address: string }) {
  const { t } = useTranslation()
  const chain = useChain().name
  const answer = useRecoilValueLoadable(daoLookupSelector(address))
  // Show the skeleton without suspending: React would then hold the page back for up to 500 ms, until its
  // panels have loaded too.
  if (answer.state === 'loading') return <Skeleton lines={6} />
  const found = answer.getValue()
  if (found.dao) return <DaoScope dao={found.dao} />
  if (!found.other) return <NotFound reason={t('dao.noContract', { address, chain })} />
  return (
    <NotFound reason={t('dao.notADao', { address, contract: found.other.contract || t('dao.unnamed') })} />
  )
}

function DaoScope({ dao }: { dao: Dao }) {
  const { pathname } = useLocation()
  const { chainId } = useChain()
  const { address, name } = dao
  useEffect(() => {
    rememberDao({ chainId, address, name })
    renameFollowed({ chainId, address, name })
  }, [chainId, address, name])

  return (
    <DaoDisplay dao={dao}>
      <FollowDao dao={dao} />
      <Boundary key={pathname} lines={6} isPage>
        <Outlet context={dao} />
      </Boundary>
    </DaoDisplay>
  )
}
