import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { type ChainConfig, isLocalChain } from '../../core/chain/config'
import { daoKindsOn } from '../create/daoKinds'
import { paths } from '../paths'
import { KnownDaos } from './KnownDaos'
import { OwnChainSettings } from './OwnChainSettings'

/** What there is to do on one chain. A public node is contacted only where the user `picked` the chain. */
export function ChainPanel({ chain, picked }: { chain: ChainConfig; picked: boolean }) {
  const { t } = useTranslation()
  const { chainId } = chain
  return (
    <section className="panel">
      <h2>{t('home.knownDaos', { chain: chain.name })}</h2>
      <KnownDaos chain={chain} mayConnect={picked || isLocalChain(chain)} />
      <div className="buttons">
        {daoKindsOn(chain).length > 0 && (
          <Link className="button" to={paths.createDao(chainId)}>
            {t('create.title')}
          </Link>
        )}
        <Link className="button" to={paths.wallet(chainId)}>
          {t('walletMode.title')}
        </Link>
        <Link className="button" to={paths.gov(chainId)}>
          {t('chainGov.title')}
        </Link>
        <Link className="button" to={paths.inspect(chainId)}>
          {t('inspect.title')}
        </Link>
      </div>
      <OwnChainSettings key={chainId} chainId={chainId} />
    </section>
  )
}
