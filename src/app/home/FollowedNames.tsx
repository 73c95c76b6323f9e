import { useEffect } from 'react'
import { ChainRoot } from '../../state/ChainRoot'
import { useDaoName } from '../../state/daos/signals'
import { type FollowedDao, renameFollowed, useFollowedDaos } from '../../state/history/followedDaos'
import { useChainSettings } from '../chains/useChainSettings'

/** Keeps the stored names of the DAOs that the user follows up to date, on every chain but `except`. */
export function FollowedNames({ except }: { except?: string }) {
  const chainIds = new Set(useFollowedDaos().map(({ chainId }) => chainId))
  return [...chainIds].map((chainId) => chainId !== except && <OnChain key={chainId} chainId={chainId} />)
}

function OnChain({ chainId }: { chainId: string }) {
  const { chain } = useChainSettings(chainId)
  if (!chain) return null
  return (
    <ChainRoot chain={chain}>
      <NamesOnChain chainId={chainId} />
    </ChainRoot>
  )
}

/** Updates the names of the followed DAOs on one chain. Render it inside that chain's root. */
export function NamesOnChain({ chainId }: { chainId: string }) {
  return useFollowedDaos().map((dao) => dao.chainId === chainId && <Name key={dao.address} {...dao} />)
}

function Name({ chainId, address }: FollowedDao) {
  const name = useDaoName(address)
  useEffect(() => {
    if (name !== undefined) renameFollowed({ chainId, address, name })
  }, [chainId, address, name])
  return null
}
