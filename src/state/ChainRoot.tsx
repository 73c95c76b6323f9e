import { type MutableRefObject, type ReactNode, useContext, useEffect, useRef } from 'react'
import {
  RecoilRoot,
  type RecoilValue,
  useGetRecoilValueInfo_UNSTABLE,
  useRecoilCallback,
  useRecoilValue,
} from 'recoil'
import type { FindChain } from '../core/chain/client'
import type { ChainConfig } from '../core/chain/config'
import { connect, connectionKey } from '../core/chain/rpc/connect'
import type { Rpc } from '../core/chain/rpc/createRpc'
import { latestBlockSelector } from './blocks'
import { registered } from './chainQuery'
import { connectionAtom, FindChainContext } from './connection'
import { useOutbox } from './outbox/outbox'
import { QueryCache } from './QueryCache'
import { useOptional } from './useOptional'
import { LOOK_MS, watchChain } from './watchChain'

type Props = {
  chain: ChainConfig
  rpc?: Rpc
  /** False where a page may have many roots for one chain, whose pollers would add up. */
  isPolled?: boolean
  children: ReactNode
}

/** Holds all state of one chain. Nothing contacts that chain's nodes until this is mounted. */
export function ChainRoot({ chain, rpc = connect(chain), isPolled = true, children }: Props) {
  const finder = useRef(useContext(FindChainContext))
  const findChain: FindChain = (chainId) => finder.current(chainId)
  return (
    <RecoilRoot
      key={connectionKey(chain)}
      initializeState={({ set }) =>
        set(connectionAtom, { chain, rpc, findChain, cache: new QueryCache(rpc) })
      }
    >
      <Watcher finder={finder} isPolled={isPolled} />
      {children}
    </RecoilRoot>
  )
}

/** Joins the cache to Recoil, and runs the chain's one poller. */
function Watcher({ finder, isPolled }: { finder: MutableRefObject<FindChain>; isPolled: boolean }) {
  const { chain, rpc, cache } = useRecoilValue(connectionAtom)
  // Recoil makes this function anew on each render, though it always reads the current store.
  const { current: infoOf } = useRef(useGetRecoilValueInfo_UNSTABLE())
  const notify = useRecoilCallback(
    ({ refresh }) =>
      (key: string) => {
        const node = registered.get(key)?.selector
        if (node) refresh(node)
      },
    [],
  )
  // Reading the latest block also lets the client notice a node that lags.
  useOptional(latestBlockSelector())

  useEffect(() => {
    const hasReader = (node: RecoilValue<unknown>) => [...infoOf(node).subscribers.components].length > 0
    function isOnScreen(key: string) {
      const node = registered.get(key)?.selector
      return node !== undefined && (hasReader(node) || [...infoOf(node).subscribers.nodes].some(hasReader))
    }
    cache.attach({ isOnScreen, notify })
  }, [cache, infoOf, notify])

  useEffect(() => {
    if (!isPolled) return
    const look = watchChain(rpc, cache)
    let looking: Promise<void> | undefined
    function lookIfShown() {
      if (!document.hidden) looking ??= look().finally(() => (looking = undefined))
    }
    const timer = setInterval(lookIfShown, LOOK_MS)
    document.addEventListener('visibilitychange', lookIfShown)
    return () => {
      clearInterval(timer)
      document.removeEventListener('visibilitychange', lookIfShown)
    }
  }, [rpc, cache, isPolled])

  const findChain = useContext(FindChainContext)
  useEffect(() => {
    if (finder.current === findChain) return
    finder.current = findChain
    void cache.outdate()
  }, [cache, finder, findChain])

  // A transaction may land while another tab, or no form at all, is waiting for it.
  const landed = useOutbox().findLast(
    ({ chainId, outcome }) => chainId === chain.chainId && outcome && 'tx' in outcome,
  )
  const newest = useRef(landed?.hash)
  useEffect(() => {
    if (newest.current === landed?.hash) return
    newest.current = landed?.hash
    void cache.outdate()
  }, [cache, landed])

  return null
}
