import { useTranslation } from 'react-i18next'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { ChainRoot } from '../../state/ChainRoot'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { LoadingChain } from '../chains/LoadingChain'
import { useChainSettings } from '../chains/useChainSettings'
import { GovLink } from '../gov/GovLink'
import { NamesProvider } from '../names/NamesProvider'
import { Boundary } from '../shell/Boundary'
import { WalletSwitcher } from '../shell/WalletSwitcher'
import { InboxLists } from './InboxLists'

/** The inbox of one chain, which has its own node and its own account. */
export function ChainInbox({ chainId, daos }: { chainId: string; daos: string[] }) {
  const { t } = useTranslation()
  const { isKnown, chain, error } = useChainSettings(chainId)
  if (!isKnown)
    return (
      <Notice tone="warning">
        <SafeText>{t('shell.noSuchChain', { chainId })}</SafeText>
      </Notice>
    )
  if (!chain) return <LoadingChain error={error} />

  return (
    <ChainRoot chain={chain}>
      <section className="stack" aria-label={chain.name}>
        <div className="inbox-head">
          <h2>{chain.name}</h2>
          <GovLink />
          <WalletSwitcher />
        </div>
        <NamesProvider>
          <DisplayProvider>
            <Boundary>
              <InboxLists daos={daos} />
            </Boundary>
          </DisplayProvider>
        </NamesProvider>
      </section>
    </ChainRoot>
  )
}
