import { lazy } from 'react'
import { useTranslation } from 'react-i18next'
import { Outlet, useParams } from 'react-router'
import { RemoteScopeContext, SenderScopeContext } from '../../editor/nested/SenderScope'
import { AnySenderScope } from '../../actions/senders/AnySenderScope'
import { ChainRoot } from '../../state/ChainRoot'
import { HaltedNotice } from '../chains/HaltedNotice'
import { LoadingChain } from '../chains/LoadingChain'
import { useChainSettings } from '../chains/useChainSettings'
import { NamesProvider } from '../names/NamesProvider'
import { PluginHooks } from '../plugins/PluginHooks'
import { Boundary } from './Boundary'
import { ConnectionBadge } from './ConnectionBadge'
import { FailedPage } from './FailedPage'
import { NotFoundPage } from './NotFoundPage'
import { Shell } from './Shell'
import { WalletSwitcher } from './WalletSwitcher'

const RemoteScope = lazy(() => import('../remote/RemoteScope'))

/** Connects the pages below it to the chain that the route names. */
export function ChainLayout() {
  const { t } = useTranslation()
  const { chainId, address, id } = useParams()
  const { isKnown, chain, error } = useChainSettings(chainId)
  if (!isKnown) return <NotFoundPage reason={t('shell.noSuchChain', { chainId })} />
  if (!chain) {
    const standIn = <LoadingChain error={error} />
    return <Shell>{error === undefined ? standIn : <FailedPage>{standIn}</FailedPage>}</Shell>
  }

  return (
    <ChainRoot chain={chain}>
      <PluginHooks />
      <Shell
        tools={
          <>
            <ConnectionBadge />
            <WalletSwitcher />
          </>
        }
      >
        <HaltedNotice chain={chain} />
        <Boundary key={address ?? id} lines={6} isPage>
          <SenderScopeContext.Provider value={AnySenderScope}>
            <RemoteScopeContext.Provider value={RemoteScope}>
              <NamesProvider>
                <Outlet />
              </NamesProvider>
            </RemoteScopeContext.Provider>
          </SenderScopeContext.Provider>
        </Boundary>
      </Shell>
    </ChainRoot>
  )
}
