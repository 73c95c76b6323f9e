import { useTranslation } from 'react-i18next'
import { Outlet, useParams } from 'react-router'
import { SenderScopeContext } from '../../actions/nested/SenderScope'
import { AnySenderScope } from '../../adapters/AnySenderScope'
import { ChainRoot } from '../../state/ChainRoot'
import { useConfig } from '../ConfigProvider'
import { PluginHooks } from '../plugins/PluginHooks'
import { Boundary } from './Boundary'
import { ConnectionBadge } from './ConnectionBadge'
import { NotFoundPage } from './NotFoundPage'
import { Shell } from './Shell'
import { WalletSwitcher } from './WalletSwitcher'

/** Connects the pages below it to the chain that the route names. */
export function ChainLayout() {
  const { t } = useTranslation()
  const { chainId, address } = useParams()
  const chain = useConfig().chains.find((candidate) => candidate.chainId === chainId)
  if (!chain) return <NotFoundPage reason={t('shell.noSuchChain', { chainId })} />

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
        <Boundary key={address} lines={6}>
          <SenderScopeContext.Provider value={AnySenderScope}>
            <Outlet />
          </SenderScopeContext.Provider>
        </Boundary>
      </Shell>
    </ChainRoot>
  )
}
