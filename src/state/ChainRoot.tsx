import { type ReactNode, useEffect, useRef } from 'react'
import { RecoilRoot, useRecoilValue } from 'recoil'
import type { ChainConfig } from '../core/chain/config'
import { connect, connectionKey } from '../core/chain/rpc/connect'
import type { Rpc } from '../core/chain/rpc/createRpc'
import { connectionAtom } from './connection'
import { LiveQueries } from './LiveQueries'
import { useOutbox } from './outbox/outbox'
import { useQueryStore } from './useRefresh'
import { LOOK_MS, watchChain } from './watchChain'

type Props = { chain: ChainConfig; rpc?: Rpc; children: ReactNode }

/** Holds all state of one chain. Nothing contacts that chain's nodes until this is mounted. */
export function ChainRoot({ chain, rpc = connect(chain), children }: Props) {
  return (
    <RecoilRoot
      key={connectionKey(chain)}
      initializeState={({ set }) => set(connectionAtom, { chain, rpc, live: new LiveQueries(rpc) })}
    >
      <Watcher />
      {children}
    </RecoilRoot>
  )
}

function Watcher() {
  const { chain, rpc, live } = useRecoilValue(connectionAtom)
  const store = useQueryStore()

  useEffect(() => {
    const look = watchChain(rpc, live, store)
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
  }, [rpc, live, store])

  // A transaction may land while another tab, or no form at all, is waiting for it.
  const landed = useOutbox().findLast(
    ({ chainId, outcome }) => chainId === chain.chainId && outcome && 'tx' in outcome,
  )
  const newest = useRef(landed?.hash)
  useEffect(() => {
    if (newest.current === landed?.hash) return
    newest.current = landed?.hash
    void live.catchUp(store)
  }, [live, store, landed])

  return null
}
