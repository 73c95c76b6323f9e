import { lazy } from 'react'
import { useTranslation } from 'react-i18next'
import { Link, useParams } from 'react-router'
import { traitsOf } from '../../core/chain/traits'
import { type FollowedDao, isSameDao, useFollowedDaos } from '../../state/history/followedDaos'
import { Disclosure } from '../../ui/Disclosure'
import { useChains } from '../chains/ChainsProvider'
import { HaltedNotice } from '../chains/HaltedNotice'
import { LoadingChain } from '../chains/LoadingChain'
import { useChainSettings } from '../chains/useChainSettings'
import { useConfig } from '../useConfig'
import { paths } from '../paths'
import { ScriptBoundary } from '../shell/Boundary'
import { NotFoundPage } from '../shell/NotFoundPage'
import { PageTitle } from '../shell/PageTitle'
import { Shell } from '../shell/Shell'
import { ChainPanel } from './ChainPanel'
import { DaoLink } from './DaoLink'
import { FollowedNames } from './FollowedNames'
import { OpenDaoForm } from './OpenDaoForm'
import { recentDaos } from './recentDaos'

const AddChainForm = lazy(() => import('../chains/AddChainForm'))

export default function HomePage() {
  const { t } = useTranslation()
  const { chains } = useChains()
  const [deploymentsFirst] = useConfig().chains
  const { chainId: picked } = useParams()
  const chainId = picked ?? deploymentsFirst?.chainId
  const { isKnown, chain, error } = useChainSettings(chainId)
  const followed = useFollowedDaos()
  const recent = recentDaos().filter((dao) => !followed.some((other) => isSameDao(dao, other)))
  const offered = chains.filter(
    (one) => 'rpc' in one || one.chainId === chainId || !traitsOf(one.chainId).haltedSince,
  )
  if (picked !== undefined && !isKnown)
    return <NotFoundPage reason={t('shell.noSuchChain', { chainId: picked })} />

  return (
    <Shell>
      <div className="stack narrow">
        <div className="hero">
          <PageTitle>{t('home.title')}</PageTitle>
          <p className="muted">{t('home.subtitle')}</p>
        </div>
        <DaoList title={t('home.yours')} daos={followed} />
        <DaoList title={t('home.recent')} daos={recent} />
        <OpenDaoForm chains={chain ? [chain, ...chains] : chains} />
        <nav className="chips" aria-label={t('home.chains')}>
          {offered.map((listed) => (
            <Link
              key={listed.chainId}
              to={paths.chain(listed.chainId)}
              aria-current={listed.chainId === chainId}
            >
              {listed.name}
            </Link>
          ))}
        </nav>
        {chain && <HaltedNotice chain={chain} />}
        {chain ? (
          <ChainPanel chain={chain} picked={picked !== undefined} />
        ) : (
          isKnown && <LoadingChain error={error} />
        )}
        {!isKnown && <FollowedNames />}
        <Disclosure key={chainId} summary={t('chains.add.title')}>
          <ScriptBoundary>
            <AddChainForm />
          </ScriptBoundary>
        </Disclosure>
        <div className="meta">
          <Link to={paths.addressBook}>{t('names.book')}</Link>
          <Link to={paths.gallery}>{t('home.gallery')}</Link>
        </div>
      </div>
    </Shell>
  )
}

function DaoList({ title, daos }: { title: string; daos: FollowedDao[] }) {
  const { chains } = useChains()
  const nameOf = (dao: FollowedDao) => chains.find(({ chainId }) => chainId === dao.chainId)?.name
  // The DAOs of a removed chain stay stored, and come back with it.
  const reachable = daos.filter((dao) => nameOf(dao) !== undefined)
  if (reachable.length === 0) return null
  return (
    <section className="stack tight">
      <h2>{title}</h2>
      <ul className="dao-list">
        {reachable.map((dao) => (
          <DaoLink key={`${dao.chainId}/${dao.address}`} {...dao} note={nameOf(dao)} />
        ))}
      </ul>
    </section>
  )
}
