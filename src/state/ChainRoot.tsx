import { type ReactNode, useEffect } from 'react'
import { RecoilRoot, useRecoilValue } from 'recoil'
import { queryLatestBlock } from '../core/chain/blocks'
import { type ChainConfig, isLocalChain } from '../core/chain/config'
import { connect, connectionKey } from '../core/chain/rpc/connect'
import type { Rpc } from '../core/chain/rpc/createRpc'
import { connectionAtom } from './connection'
import { LiveQueries } from './LiveQueries'
import { useRefresh } from './useRefresh'

const LOCAL_POLL_MS = 1000
/** About one block on most public chains. */
const PUBLIC_POLL_MS = 6000

type Props = { chain: ChainConfig; rpc?: Rpc; children: ReactNode }

/** Holds all state of one chain. Nothing contacts that chain's nodes until this is mounted. */
export function ChainRoot({ chain, rpc, children }: Props) {
  return (
    <RecoilRoot
      key={connectionKey(chain)}
      initializeState={({ set }) =>
        set(connectionAtom, { chain, rpc: rpc ?? connect(chain), live: new LiveQueries() })
      }
    >
      <BlockWatcher />
      {children}
    </RecoilRoot>
  )
}

function BlockWatcher() {
  const { chain, rpc } = useRecoilValue(connectionAtom)
  const refresh = useRefresh()

  useEffect(() => {
    let height: number | undefined
    let asking = false
    const poll = async () => {
      if (asking || document.hidden) return
      asking = true
      // A failure shows as the connection state, and the next poll tries again.
      const block = await queryLatestBlock(rpc).catch(() => undefined)
      asking = false
      if (!block || block.height === height) return
      height = block.height
      await refresh()
    }
    const timer = setInterval(() => void poll(), isLocalChain(chain) ? LOCAL_POLL_MS : PUBLIC_POLL_MS)
    return () => clearInterval(timer)
  }, [chain, rpc, refresh])

  return null
}
