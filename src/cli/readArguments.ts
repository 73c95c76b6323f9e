import { parseArgs } from 'node:util'

/** `value` takes one value, and the last one counts. `values` may be repeated. */
type FlagKinds = Record<string, 'switch' | 'value' | 'values'>

export type FlagValues<Kinds extends FlagKinds> = {
  [Name in keyof Kinds]?: { switch: true; value: string; values: string[] }[Kinds[Name]]
}

/**
 * Splits a command line. A mistake in it, such as more than `most` positional arguments, is
 * told with `usage`.
 */
export function readArguments<const Kinds extends FlagKinds>(
  args: string[],
  kinds: Kinds,
  { usage, most }: { usage: string; most: number },
): { flags: FlagValues<Kinds>; positionals: string[] } {
  const options = Object.fromEntries(
    Object.entries(kinds).map(([name, kind]) => [
      name,
      { type: kind === 'switch' ? 'boolean' : 'string', ...(name === 'help' && { short: 'h' }) } as const,
    ]),
  )
  const flags: Record<string, true | string | string[]> = {}
  const positionals: string[] = []
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option-terminator') continue
    if (token.kind === 'positional') {
      if (positionals.push(token.value) > most)
        throw usageError(`Unexpected argument "${token.value}".`, usage)
      continue
    }
    const { name, rawName, value } = token
    if (!Object.hasOwn(kinds, name)) throw usageError(`Unknown flag ${rawName}.`, usage)
    if (kinds[name] === 'switch') flags[name] = true
    else if (!value || value.startsWith('--')) throw usageError(`${rawName} needs a value.`, usage)
    else flags[name] = kinds[name] === 'value' ? value : [...((flags[name] ?? []) as string[]), value]
  }
  return { flags: flags as FlagValues<Kinds>, positionals }
}

export function usageError(problem: string, usage: string): Error {
  return new Error(`${problem}\n\n${usage}`)
}
