import { lazy, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { useStore } from '../../state/useStore'
import { Disclosure } from '../../ui/Disclosure'
import { Notice } from '../../ui/Notice'
import { useChains } from '../chains/ChainsProvider'
import { allowedChains } from '../chains/namedChains'
import { paths } from '../paths'
import { ScriptBoundary } from '../shell/Boundary'

const AddChainForm = lazy(() => import('../chains/AddChainForm'))
const OwnNodeForm = lazy(() => import('../chains/OwnNodeForm'))

/** Lets the user choose a node for the chain, and take back what they have set up. */
export function OwnChainSettings({ chainId }: { chainId: string }) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const { own, changeOwn } = useChains()
  const [problem, setProblem] = useState<string>()
  const [isAsking, setAsking] = useState(false)
  const isAllowed = useStore(allowedChains).includes(chainId)
  const isOther = (entry: { chainId: string }) => entry.chainId !== chainId
  const node = own.nodes.find((entry) => !isOther(entry))
  const added = own.chains.find((entry) => !isOther(entry))

  function remove(what: 'node' | 'chain') {
    try {
      changeOwn(({ chains, nodes }) => ({
        chains: what === 'chain' ? chains.filter(isOther) : chains,
        nodes: nodes.filter(isOther),
      }))
      if (what === 'chain') void navigate(paths.home)
    } catch (error) {
      setProblem(errorMessage(error))
    }
  }

  function disallow() {
    const isSaved = allowedChains.write(allowedChains.read().filter((id) => id !== chainId))
    if (!isSaved) setProblem(t('chains.storageBlocked'))
  }

  return (
    <>
      {isAllowed && (
        <p className="muted">
          {t('remote.name.allowed')}{' '}
          <button type="button" className="link" onClick={disallow}>
            {t('remote.name.disallow')}
          </button>
        </p>
      )}
      {node ? (
        <p className="muted">
          {t('chains.node.inUse', { rpc: node.rpc })}{' '}
          <button type="button" className="link" onClick={() => remove('node')}>
            {t('chains.node.remove')}
          </button>
        </p>
      ) : (
        <Disclosure summary={t('chains.node.title')}>
          <ScriptBoundary>
            <OwnNodeForm chainId={chainId} />
          </ScriptBoundary>
        </Disclosure>
      )}
      {added && (
        <Disclosure key={JSON.stringify(added)} summary={t('chains.add.edit')}>
          <ScriptBoundary>
            <AddChainForm editing={added} />
          </ScriptBoundary>
        </Disclosure>
      )}
      {added && (
        <p className="muted">
          {t('chains.add.added')}{' '}
          <button
            type="button"
            className="link"
            aria-expanded={isAsking}
            onClick={() => setAsking(!isAsking)}
          >
            {t('chains.add.remove')}
          </button>
        </p>
      )}
      {added && isAsking && (
        <Notice tone="warning">
          <div className="stack tight">
            {t('chains.add.removeAsk', { name: added.name })}
            <div className="buttons">
              <button type="button" onClick={() => setAsking(false)}>
                {t('chains.add.keep')}
              </button>
              <button type="button" onClick={() => remove('chain')}>
                {t('chains.add.removeConfirm')}
              </button>
            </div>
          </div>
        </Notice>
      )}
      {problem && <Notice tone="danger">{problem}</Notice>}
    </>
  )
}
