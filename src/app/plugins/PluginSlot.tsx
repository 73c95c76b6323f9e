import { type ReactNode, Suspense, useContext } from 'react'
import { useTranslation } from 'react-i18next'
import { NavLink } from 'react-router'
import { useChain } from '../../state/connection'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { MayThrowOnLeaving } from '../../ui/MayThrowOnLeaving'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import { Panel } from '../shell/Panel'
import type { PluginSlots, PluginView, PluginViewProps } from './Plugin'
import { PluginStateContext } from './pluginContexts'

/** A view that this DAO gets. `name` is its plugin's. */
type Offer = { name: string; title: string; view: PluginView; props: PluginViewProps }

/** What plugins put into a slot, each in a panel that says whose it is. `only` names one plugin. */
export function PluginSlot({ slot, only }: { slot: keyof PluginSlots; only?: string }) {
  const { t } = useTranslation()
  return (
    <Offers slot={slot} only={only}>
      {({ name, title, view, props }) => (
        <Panel
          title={title}
          tools={
            <span className="tag" data-plugin={name}>
              {t('plugins.drawnBy', { name })}
            </span>
          }
        >
          <MayThrowOnLeaving>
            <view.Component {...props} />
          </MayThrowOnLeaving>
        </Panel>
      )}
    </Offers>
  )
}

/** The links to plugins' own pages, for a DAO's tabs. */
export function PluginTabs() {
  return (
    <Offers slot="daoPage">
      {({ name, title, props }) => (
        <NavLink to={paths.pluginPage(props.chainId, props.dao.address, name)}>{title}</NavLink>
      )}
    </Offers>
  )
}

type Draw = (offer: Offer) => ReactNode

function Offers({ slot, only, children }: { slot: keyof PluginSlots; only?: string; children: Draw }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const { address, name: daoName } = useDao()
  const props = { chainId, dao: { address, name: daoName } }

  return useContext(PluginStateContext).plugins.map(({ name, slots }) => {
    const view = slots?.[slot]
    if (!view || (only !== undefined && only !== name)) return null
    const offer = { name, title: t(view.title, { defaultValue: view.title }), view, props }
    return (
      // If a view's `useOffered` throws, show the view anyway, so that its own error is visible.
      <ErrorBoundary key={name} fallback={() => children(offer)}>
        <Suspense>
          <MayThrowOnLeaving>
            <IfOffered offer={offer}>{children}</IfOffered>
          </MayThrowOnLeaving>
        </Suspense>
      </ErrorBoundary>
    )
  })
}

function IfOffered({ offer, children }: { offer: Offer; children: Draw }) {
  return offer.view.useOffered?.(offer.props) === false ? null : children(offer)
}
