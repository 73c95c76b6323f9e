import { createContext } from 'react'
import { atom, useRecoilValue } from 'recoil'
import type { FindChain } from '../core/chain/client'
import type { ChainConfig } from '../core/chain/config'
import type { ConnectionState, Rpc } from '../core/chain/rpc/createRpc'
import type { QueryCache } from './QueryCache'
import { useStore } from './useStore'

export type Connection = { chain: ChainConfig; rpc: Rpc; cache: QueryCache; findChain?: FindChain }

/** The other chains whose nodes may be asked. It gets a new identity when the user names one. */
export const FindChainContext = createContext<FindChain>(async () => undefined)

/** Each chain has a Recoil root of its own, so no selector needs a chain id. `ChainRoot` sets this. */
export const connectionAtom = atom<Connection>({ key: 'connection', dangerouslyAllowMutability: true })

export function useChain(): ChainConfig {
  return useRecoilValue(connectionAtom).chain
}

/** How the chain's node is answering. */
export function useConnectionState(): ConnectionState {
  const { rpc } = useRecoilValue(connectionAtom)
  return useStore({ subscribe: rpc.subscribe, get: rpc.connection })
}
