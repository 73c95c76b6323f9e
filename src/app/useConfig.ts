import { createContext, useContext } from 'react'
import type { DocketConfig } from '../core/chain/config'

export const ConfigContext = createContext<DocketConfig>({ chains: [] })

export function useConfig(): DocketConfig {
  return useContext(ConfigContext)
}
