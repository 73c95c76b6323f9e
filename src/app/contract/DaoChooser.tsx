import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { shortenAddress } from '../../core/cosmos/address'
import { useChain } from '../../state/connection'
import { daoLookupSelector } from '../../state/daos/daoSelectors'
import { useOptional } from '../../state/useOptional'
import { SafeText } from '../../ui/SafeText'
import { recentDaos } from '../home/recentDaos'
import { paths } from '../paths'

const MOST = 8

function useKnownDaos(): string[] {
  const { chainId, daos } = useChain()
  const recent = recentDaos().flatMap((dao) => (dao.chainId === chainId ? dao.address : []))
  return [...new Set([...recent, ...daos])].slice(0, MOST)
}

export function DaoChooser({ contract }: { contract: string }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const knowsAny = useKnownDaos().length > 0
  return (
    <>
      <p className="muted">{t(knowsAny ? 'contract.choose.hint' : 'contract.choose.none')}</p>
      <DaoChips pathFor={(dao) => paths.contract(chainId, contract, dao)} />
    </>
  )
}

/** The DAOs from whose side the reader may want to see a page. */
export function DaoChips({ pathFor }: { pathFor(dao: string): string }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const known = useKnownDaos()
  return (
    <div className="chips">
      {known.map((dao) => (
        <Link key={dao} className="one-line" to={pathFor(dao)}>
          <DaoName address={dao} />
        </Link>
      ))}
      {known.length === 0 && <Link to={paths.chain(chainId)}>{t('contract.choose.open')}</Link>}
    </div>
  )
}

function DaoName({ address }: { address: string }) {
  return <SafeText>{useOptional(daoLookupSelector(address))?.dao?.name || shortenAddress(address)}</SafeText>
}
