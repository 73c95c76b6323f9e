import { useTranslation } from 'react-i18next'
import { useDaoName } from '../../state/daos/signals'
import type { ChainConfig } from '../../core/chain/config'
import { ChainRoot } from '../../state/ChainRoot'
import { DaoLink } from './DaoLink'
import { FollowedNames, NamesOnChain } from './FollowedNames'

/**
 * The DAOs that the config lists for a chain. Their names come from its node, but only where `mayConnect`.
 */
export function KnownDaos({ chain, mayConnect }: { chain: ChainConfig; mayConnect: boolean }) {
  const { t } = useTranslation()
  const { chainId, daos } = chain
  const isLive = mayConnect && daos.length > 0
  const Item = isLive ? NamedDaoLink : DaoLink
  const list = (
    <ul className="rows">
      {daos.map((address) => (
        <Item key={address} chainId={chainId} address={address} />
      ))}
    </ul>
  )
  // Followed DAOs of this chain share its root, so that the node has one poller.
  return (
    <>
      {daos.length === 0 ? <p className="empty">{t('home.noKnownDaos')}</p> : !isLive && list}
      {isLive && (
        <ChainRoot chain={chain}>
          {list}
          <NamesOnChain chainId={chainId} />
        </ChainRoot>
      )}
      <FollowedNames except={isLive ? chainId : undefined} />
    </>
  )
}

function NamedDaoLink(props: { chainId: string; address: string }) {
  return <DaoLink {...props} name={useDaoName(props.address)} />
}
