import { type DocketConfig, parseConfig } from '../core/chain/config'
import { parseJson } from '../core/cosmos/json'

let early: Promise<DocketConfig> | undefined

/**
 * The deployment's `config.json`, which lies beside the page. It takes over a load that
 * `loadConfigEarly` began.
 */
export function loadConfig(): Promise<DocketConfig> {
  const config = early ?? fetchConfig()
  early = undefined
  return config
}

export function loadConfigEarly(): Promise<DocketConfig> {
  return (early = fetchConfig())
}

async function fetchConfig(): Promise<DocketConfig> {
  const response = await fetch('config.json', { cache: 'no-cache' })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return parseConfig(parseJson(await response.text()))
}
