import { lazy, useState } from 'react'
import { createPortal } from 'react-dom'
import { useTranslation } from 'react-i18next'
import { useStore } from '../../state/useStore'
import { Dialog } from '../../ui/Dialog'
import { Notice } from '../../ui/Notice'
import { useChains } from '../chains/ChainsProvider'
import { allowedChains, isNamed } from '../chains/namedChains'
import { ScriptBoundary } from '../shell/Boundary'

import './remote.css'

const AddChainForm = lazy(() => import('../chains/AddChainForm'))
const OwnNodeForm = lazy(() => import('../chains/OwnNodeForm'))

/** Lets the reader name a node of another chain. All that needs that chain then runs again by itself. */
export default function NameChain({ chainId }: { chainId: string }) {
  const { t } = useTranslation()
  const { chains, own } = useChains()
  const allowed = useStore(allowedChains)
  const [isRefused, setRefused] = useState(false)
  // Saving a node replaces `own`, which closes the dialog.
  const [openedWith, setOpenedWith] = useState<typeof own>()
  const listed = chains.find((chain) => chain.chainId === chainId)
  const hasNode = listed && isNamed(listed, own, allowed)
  const name = listed?.name ?? chainId
  const allow = () => setRefused(!allowedChains.write([...allowedChains.read(), chainId]))

  return (
    <div className="buttons name-chain">
      {listed && !hasNode && (
        <button type="button" onClick={allow}>
          {t('remote.name.usePublic', { name })}
        </button>
      )}
      <button type="button" onClick={() => setOpenedWith(own)}>
        {t(hasNode ? 'remote.name.another' : 'remote.name.own', { name })}
      </button>
      {isRefused && <Notice tone="danger">{t('chains.storageBlocked')}</Notice>}
      {/* Outside the page's own form, since forms cannot nest. */}
      {openedWith === own &&
        createPortal(
          <Dialog title={t('remote.name.title', { name })} onClose={() => setOpenedWith(undefined)}>
            <ScriptBoundary>
              {listed ? <OwnNodeForm chainId={chainId} /> : <AddChainForm wanted={chainId} />}
            </ScriptBoundary>
          </Dialog>,
          document.body,
        )}
    </div>
  )
}
