import { toBech32, toUtf8 } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'

const MODULE_ACCOUNTS = [
  'bonded_tokens_pool',
  'not_bonded_tokens_pool',
  'distribution',
  'fee_collector',
  'gov',
  'mint',
  'protocolpool',
  'tokenfactory',
  'transfer',
  'wasm',
] as const

export type ModuleAccount = (typeof MODULE_ACCOUNTS)[number]

/**
 * The accounts of the chain's own modules, by address. The SDK derives each from its name, so
 * nobody has the key.
 */
export function moduleAccounts(prefix: string): Map<string, ModuleAccount> {
  return new Map(MODULE_ACCOUNTS.map((name) => [accountNamed(name, prefix), name]))
}

/** Where the transfer module keeps the tokens that have left through a channel. */
export function escrowAccount(channel: string, prefix: string): string {
  return accountNamed(`ics20-1\0transfer/${channel}`, prefix)
}

function accountNamed(name: string, prefix: string): string {
  return toBech32(prefix, sha256(toUtf8(name)).slice(0, 20))
}
