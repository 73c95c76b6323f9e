import { useTranslation } from 'react-i18next'
import { Link, useParams } from 'react-router'
import { isLocalChain } from '../../chain/config'
import { Notice } from '../../ui/Notice'
import { useConfig } from '../ConfigProvider'
import { paths } from '../paths'
import { NotFoundPage } from '../shell/NotFoundPage'
import { PageTitle } from '../shell/PageTitle'
import { Shell } from '../shell/Shell'
import { DaoLink } from './DaoLink'
import { KnownDaos } from './KnownDaos'
import { OpenDaoForm } from './OpenDaoForm'
import { recentDaos } from './recentDaos'

export function HomePage() {
  const { t } = useTranslation()
  const { chains } = useConfig()
  const { chainId: picked } = useParams()
  const chain = picked === undefined ? chains[0] : chains.find(({ chainId }) => chainId === picked)
  const recent = recentDaos()
  if (picked !== undefined && !chain)
    return <NotFoundPage reason={t('shell.noSuchChain', { chainId: picked })} />

  return (
    <Shell>
      <div className="stack narrow">
        <div className="hero">
          <PageTitle>{t('home.title')}</PageTitle>
          <p className="muted">{t('home.subtitle')}</p>
        </div>
        <OpenDaoForm chains={chain ? [chain, ...chains] : chains} />
        {recent.length > 0 && (
          <section className="panel">
            <h2>{t('home.recent')}</h2>
            <ul className="rows">
              {recent.map((dao) => (
                <DaoLink key={`${dao.chainId}/${dao.address}`} {...dao} note={dao.chainId} />
              ))}
            </ul>
          </section>
        )}
        <nav className="chips" aria-label={t('home.chains')}>
          {chains.map(({ chainId, name }) => (
            <Link key={chainId} to={paths.chain(chainId)} aria-current={chainId === chain?.chainId}>
              {name}
            </Link>
          ))}
        </nav>
        {chain ? (
          <section className="panel">
            <h2>{t('home.knownDaos', { chain: chain.name })}</h2>
            <KnownDaos chain={chain} mayConnect={picked !== undefined || isLocalChain(chain)} />
            <Link to={paths.inspect(chain.chainId)}>{t('inspect.title')}</Link>
          </section>
        ) : (
          <Notice tone="warning">{t('home.noChains')}</Notice>
        )}
        <Link to={paths.gallery}>{t('home.gallery')}</Link>
      </div>
    </Shell>
  )
}
