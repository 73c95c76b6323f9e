import { useEffect, useMemo, useState } from 'react'
import type { ChainConfig } from '../../core/chain/config'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { useChains } from './ChainsProvider'
import { ownNodeOf, type ShippedChain, withOwnNode } from './listChains'

type Loaded = { from: ShippedChain; chain?: ChainConfig; error?: string }

/** A chain's settings, with the user's own node if they chose one. A known chain has none while they load. */
export function useChainSettings(chainId: string | undefined) {
  const { chains, own } = useChains()
  const listed = chains.find((candidate) => candidate.chainId === chainId)
  const [loaded, setLoaded] = useState<Loaded>()

  useEffect(() => {
    if (!listed || !('load' in listed)) return
    let wanted = true
    listed.load().then(
      (chain) => wanted && setLoaded({ from: listed, chain }),
      (cause) => wanted && setLoaded({ from: listed, error: errorMessage(cause) }),
    )
    return () => {
      wanted = false
    }
  }, [listed])

  const current = loaded?.from === listed ? loaded : undefined
  const base = listed && 'rpc' in listed ? listed : current?.chain
  const ownNode = ownNodeOf(own, chainId)
  const chain = useMemo(() => base && withOwnNode(base, ownNode), [base, ownNode])
  return { isKnown: listed !== undefined, chain, error: current?.error }
}
