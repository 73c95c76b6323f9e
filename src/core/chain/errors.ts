/** No node gave a usable answer. Nothing is known about the thing that was asked for. */
export class NodeError extends Error {
  override readonly name = 'NodeError'
}

/** A node answered, and serves another chain than the one that it was named for. */
export class WrongChainError extends NodeError {}

export type QueryErrorKind =
  | 'notFound'
  | 'noSuchContract'
  | 'unknownVariant'
  | 'outOfGas'
  | 'pruned'
  | 'unsupported'
  | 'badAnswer'
  | 'other'

/** A node answered, and the answer is a refusal. `log` is verbatim; `message` is fit to show. */
export class QueryError extends Error {
  override readonly name = 'QueryError'
  readonly kind: QueryErrorKind
  /** True where the refusal is a contract's, and so says nothing about the node. */
  readonly isContractsOwn: boolean

  constructor(
    readonly code: number,
    readonly log: string,
    kind?: QueryErrorKind,
  ) {
    super(readableLog(log) || `The node refused with code ${code}`)
    this.isContractsOwn = /query wasm contract failed|wasmvm error/.test(log)
    // A contract can write any error text, so its text must not be read as a pruned or unsupported node.
    const kinds = KINDS.filter(
      ([name]) => !this.isContractsOwn || (name !== 'pruned' && name !== 'unsupported'),
    )
    this.kind = kind ?? kinds.find(([, pattern]) => pattern.test(this.message))?.[0] ?? 'other'
  }
}

// Most refusals share one code, so only the text tells them apart. The first match wins.
const KINDS: [QueryErrorKind, RegExp][] = [
  ['unsupported', /^(unknown query path|method not found|unknown service|transaction \w+ is disabled)/i],
  ['unknownVariant', /unknown variant/],
  ['outOfGas', /out of gas/i],
  ['pruned', /failed to load state at height|is not available, lowest height|version does not exist/],
  ['noSuchContract', /no such contract|contract: not found|^not found: contract/],
  ['notFound', /not found|no such code|^client metadata for denom/i],
]

const GO_NOISE = [
  /\n?(stack:\s*)?goroutine \d+ \[.*/gs,
  /^\S+\n\t\S+\.(go|s):\d+.*\n?/gm,
  / ?\[[^\s\]]+\.go:\d+\]/g,
  /rpc error: code = \w+ desc = /g,
  / with gas (wanted: '\d+' and gas )?used: '\d+' ?/gi,
  /failed to execute message; message index: \d+: /g,
  /dispatch: submessages: /g,
  /: (query|execute|instantiate|migrate) wasm contract failed/g,
  /: unknown request\s*$/g,
]

/** A node's log without the stack frames and the wrappers that each Go layer adds. */
export function readableLog(log: string): string {
  return GO_NOISE.reduce((text, noise) => text.replace(noise, ''), log).trim()
}

export function isQueryError(error: unknown, ...kinds: QueryErrorKind[]): error is QueryError {
  return error instanceof QueryError && kinds.includes(error.kind)
}

/** Gives null where `query` is refused for one of these reasons. Any other failure stays a failure. */
export async function nullWhen<T>(kinds: QueryErrorKind[], query: Promise<T>): Promise<T | null> {
  try {
    return await query
  } catch (error) {
    if (isQueryError(error, ...kinds)) return null
    throw error
  }
}

/** For an optional fact of a chain module: null where the chain has no such module, or no such thing. */
export function nullIfAbsent<T>(query: Promise<T>): Promise<T | null> {
  return nullWhen(['unsupported', 'notFound'], query)
}
