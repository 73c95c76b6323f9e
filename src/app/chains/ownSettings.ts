import * as z from 'zod/mini'
import { type ChainConfig, chainConfigSchema, httpUrl } from '../../core/chain/config'
import { readSetting, writeSetting } from '../../state/storage'

const SETTING = 'chains'
const VERSION = 1

const nodeSchema = z.object({ chainId: z.string(), rpc: httpUrl })
const storedSchema = z.object({
  version: z.literal(VERSION),
  chains: z.array(z.unknown()),
  nodes: z.array(z.unknown()),
})
const laterSchema = z.object({ version: z.number().check(z.gt(VERSION)) })

/** The chains that the user added in this browser, and the nodes that they chose for any chain. */
export type OwnSettings = { chains: ChainConfig[]; nodes: z.output<typeof nodeSchema>[] }

/** A damaged entry is passed over, and does not take the others with it. */
export function readOwnSettings(): OwnSettings {
  const { chains = [], nodes = [] } = storedSchema.safeParse(readSetting(SETTING)).data ?? {}
  return {
    chains: chains.flatMap((chain) => chainConfigSchema.safeParse(chain).data ?? []),
    nodes: nodes.flatMap((node) => nodeSchema.safeParse(node).data ?? []),
  }
}

export function writeOwnSettings(settings: OwnSettings): 'saved' | 'laterVersion' | 'storageBlocked' {
  if (laterSchema.safeParse(readSetting(SETTING)).success) return 'laterVersion'
  return writeSetting(SETTING, { version: VERSION, ...settings }) ? 'saved' : 'storageBlocked'
}
