import * as z from 'zod/mini'
import { isAddress } from '../cosmos/address'
import { schemaSourceSchema } from './schemaSource'

const text = z.string().check(z.minLength(1, 'must not be empty'))
export const httpUrl = z.string().check(z.regex(/^https?:\/\/[^\s/]+\S*$/, 'must be an http or https URL'))

const linkWith = (placeholder: string) =>
  httpUrl.check(z.includes(placeholder, { error: `must contain ${placeholder}` }))

export const chainConfigSchema = z.object({
  chainId: text,
  name: text,
  rpc: z.array(httpUrl).check(z.minLength(1, 'needs at least one URL')),
  bech32Prefix: z.string().check(z.regex(/^[a-z][a-z0-9]*$/, 'must be a lower-case prefix such as "juno"')),
  gasPrice: z
    .string()
    .check(
      z.regex(/^\d+(\.\d{1,18})?[a-zA-Z][\w/:.-]+$/, 'must be a price and a denom, such as "0.025ujuno"'),
    ),
  assets: z._default(
    z.array(z.object({ denom: text, symbol: text, decimals: z.int().check(z.gte(0), z.lte(38)) })),
    [],
  ),
  daos: z._default(z.array(text), []),
  explorer: z.optional(
    z.object({ tx: z.optional(linkWith('{hash}')), address: z.optional(linkWith('{address}')) }),
  ),
  /** Whether an account's `0x` address and its bech32 address spell the same bytes. */
  evm: z.optional(z.boolean()),
  /** `coinType` and `rest` are only passed on to a wallet that does not know the chain. */
  coinType: z.optional(z.int().check(z.gte(0))),
  rest: z.optional(httpUrl),
  codeIds: z.optional(z.record(z.string(), z.int().check(z.gte(1)))),
  /** Who published `codeIds`, if they are not the deployment's own. */
  codeIdsFrom: z.optional(text),
  /** The IBC transfer channels to suggest, each with the name of the chain that it leads to. */
  channels: z.optional(
    z.array(
      z.object({ id: z.string().check(z.regex(/^channel-\d+$/, 'must be such as "channel-0"')), name: text }),
    ),
  ),
  /** The Polytone notes on this chain that the deployment vouches for. */
  polytoneNotes: z.optional(
    z.array(z.string().check(z.refine((note) => isAddress(note), "must be a contract's address"))),
  ),
  devAccounts: z.optional(z.array(z.object({ name: text, mnemonic: text }))),
})

/** A Keplr-compatible wallet, which tells of a switch of account with the event `<id>_keystorechange`. */
const walletSchema = z.object({
  id: z.string().check(z.regex(/^[\w-]+$/, 'must be letters, digits and hyphens, such as "owallet"')),
  name: text,
  /** Where the wallet puts itself in `window`. */
  provider: z
    .string()
    .check(z.regex(/^[\w$]+(\.[\w$]+)*$/, 'must be a path below window, such as "okxwallet.keplr"')),
  /** The page from which the wallet can be installed. */
  url: z.optional(httpUrl),
})

const configSchema = z.object({
  chains: z.array(chainConfigSchema),
  /** URLs of ES modules, which may be relative to the config file. */
  plugins: z.optional(z.array(text)),
  schemas: z.optional(z.array(schemaSourceSchema)),
  wallets: z.optional(z.array(walletSchema)),
})

export type ChainConfig = z.output<typeof chainConfigSchema>
/** Enough to list a chain, and to find it by an address. */
export type ChainSummary = Pick<ChainConfig, 'chainId' | 'name' | 'bech32Prefix'>
export type WalletConfig = z.output<typeof walletSchema>
export type DocketConfig = z.output<typeof configSchema>

/** Validates the contents of `config.json`. The error names each field that is wrong. */
export function parseConfig(value: unknown): DocketConfig {
  const result = configSchema.safeParse(value)
  if (!result.success) throw new Error(result.error.issues.map(describeIssue).join('; '))
  const ids = result.data.chains.map((chain) => chain.chainId)
  const repeated = ids.findIndex((id, index) => ids.indexOf(id) < index)
  if (repeated >= 0) throw new Error(`chains[${repeated}].chainId: "${ids[repeated]}" is listed twice`)
  return result.data
}

/** Development keys are public, so they are offered only where every endpoint is on this machine. */
export function usableDevAccounts(chain: ChainConfig): NonNullable<ChainConfig['devAccounts']> {
  return isLocalChain(chain) ? (chain.devAccounts ?? []) : []
}

export function isLocalChain(chain: ChainConfig): boolean {
  return chain.rpc.every(isLoopbackUrl)
}

export function isLoopbackUrl(url: string): boolean {
  return URL.canParse(url) && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname)
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const field = z.core.toDotPath(issue.path) || 'the file'
  if (issue.code === 'invalid_type') return `${field}: expected ${issue.expected}`
  if (issue.code === 'too_big' && issue.origin === 'number')
    return `${field}: must be at most ${issue.maximum}`
  if (issue.code === 'too_small' && issue.origin === 'number')
    return `${field}: must be at least ${issue.minimum}`
  return `${field}: ${issue.message}`
}
