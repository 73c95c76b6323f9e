import { toText } from '../vm/sdk/bytes'
import { parserMark } from './Place'
import type { ProbeOutcome } from './Prober'

/**
 * Rust puts its stack and its constants first, so what a short call allocates lies at the end of the memory.
 */
const HEAP_BYTES = 2 * 65_536
/** How serde and CosmWasm's own types begin the refusals that tell something. */
const REFUSAL =
  /(unknown (variant|field) `|(missing|duplicate) field `|invalid (length|base64|hex|Uint|Int)|Error parsing decimal)[ -~]*/g

function refusalsIn({ memory }: ProbeOutcome): string[] {
  return memory ? (toText(memory.subarray(-HEAP_BYTES)).match(REFUSAL) ?? []) : []
}

/**
 * Recovers the parser's errors from the contract's memory. Many contracts replace them with a fixed text,
 * such as "invalid cw20 hook message". Undefined if the contract reports the parser's error itself, or has
 * not run its parser.
 */
export function revealRefusals(call: (json: string) => ProbeOutcome): ((json: string) => string) | undefined {
  const refused = call('0')
  if (refused.error === '' || parserMark(() => refused.error) !== undefined) return undefined
  const constants = new Set(refusalsIn(refused))

  function send(json: string): string {
    const outcome = call(json)
    if (outcome.error !== refused.error) return ''
    // Take the longest, since the others are copies that were partly overwritten.
    const [longest = 'Invalid type'] = refusalsIn(outcome)
      .filter((text) => !constants.has(text))
      .sort((a, b) => b.length - a.length)
    return `Error parsing into type hidden: ${longest}`
  }
  return /unknown variant|(unknown|missing) field/.test(send('{"__x":0}')) ? send : undefined
}
