import { toText } from '../vm/sdk/bytes'
import { parserMark } from './Place'
import type { Outcome } from './Prober'

/** Rust puts its stack and its constants first, so what a short call allocates lies at the end of the memory. */
const HEAP_BYTES = 2 * 65_536
/** How serde and CosmWasm's own types begin the refusals that tell something. */
const REFUSAL =
  /(unknown (variant|field) `|(missing|duplicate) field `|invalid (length|base64|hex|Uint|Int)|Error parsing decimal)[ -~]*/g

function refusalsIn({ memory }: Outcome): string[] {
  return memory ? (toText(memory.subarray(-HEAP_BYTES)).match(REFUSAL) ?? []) : []
}

/**
 * Many contracts answer every payment that they cannot parse with the same words, such as "invalid cw20 hook message".
 * The parser's own reason is then still in their memory, and this gives it in their place. Undefined where the contract
 * tells the reason itself, or has not run its parser.
 */
export function revealRefusals(call: (json: string) => Outcome): ((json: string) => string) | undefined {
  const refused = call('0')
  if (refused.error === '' || parserMark(() => refused.error) !== undefined) return undefined
  const constants = new Set(refusalsIn(refused))

  function send(json: string): string {
    const outcome = call(json)
    if (outcome.error !== refused.error) return ''
    // The others are copies that were partly overwritten.
    const [longest = 'Invalid type'] = refusalsIn(outcome)
      .filter((text) => !constants.has(text))
      .sort((a, b) => b.length - a.length)
    return `Error parsing into type hidden: ${longest}`
  }
  return /unknown variant|(unknown|missing) field/.test(send('{"__x":0}')) ? send : undefined
}
