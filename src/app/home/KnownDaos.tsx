import { useTranslation } from 'react-i18next'
import { daoLookupSelector } from '../../state/daos/daoSelectors'
import type { ChainConfig } from '../../core/chain/config'
import { ChainRoot } from '../../state/ChainRoot'
import { useOptional } from '../../state/useOptional'
import { DaoLink } from './DaoLink'

/** The DAOs that the config lists for a chain. Their names come from its node, but only where `mayConnect`. */
export function KnownDaos({ chain, mayConnect }: { chain: ChainConfig; mayConnect: boolean }) {
  const { t } = useTranslation()
  if (chain.daos.length === 0) return <p className="empty">{t('home.noKnownDaos')}</p>
  const Item = mayConnect ? NamedDaoLink : DaoLink
  const list = (
    <ul className="rows">
      {chain.daos.map((address) => (
        <Item key={address} chainId={chain.chainId} address={address} />
      ))}
    </ul>
  )
  return mayConnect ? <ChainRoot chain={chain}>{list}</ChainRoot> : list
}

function NamedDaoLink(props: { chainId: string; address: string }) {
  return <DaoLink {...props} name={useOptional(daoLookupSelector(props.address))?.dao?.name} />
}
