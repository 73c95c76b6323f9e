import { exampleAddress, isAddress } from '../cosmos/address'
import { fromBase64Json } from '../cosmos/base64Json'
import { type Json, jsonAt } from '../cosmos/json'
import type { Storage } from '../vm/bytecode/ContractCode'
import { toBase64, toText } from '../vm/sdk/bytes'
import type { Inferred, TextUse } from './Inferred'
import { InferenceLimitError, type ProbeOutcome, type CallEnvironment } from './Prober'
import { addressIn, type NamedText, storedTexts, textsIn } from './storedTexts'
import { type TextPlace, textPlaces, TRIAL_AMOUNT, trialMessage } from './trialMessage'

/** Values from a live contract's storage that help a trial message to pass its checks. */
export type Hints = {
  /** Addresses that it stores, one of which may be its owner. */
  senders: string[]
  /** The texts that it stores in fields of this name, such as the `denom` that it trades. */
  textsNamed(name: string): string[]
  /** Ways to read its storage. */
  readers: Storage['get'][]
}

type Call = (json: string, changes?: Partial<CallEnvironment>) => ProbeOutcome

/** Enough to try each variant of most nested enums. */
const TURNS = [0, 1, 2]
/** A seed for the address under test, which no other example address in a trial uses. */
const SOUGHT_SEED = 255
const NO_ADDRESS = 'uplain'
/** Ordered from the strongest evidence to the weakest. */
const USES: TextUse[] = ['address', 'anyText', 'likelyAddress']
/** The fields of CosmWasm's own messages and queries, and of a cw20's, that hold an account. */
const ACCOUNT_FIELDS = ['contract_addr', 'to_address', 'address', 'admin', 'recipient', 'spender']

/** Tries an address in each text of a message in turn, and notes what the contract does with it. */
export function findAddresses(type: Inferred, setting: CallEnvironment, call: Call, hints?: Hints): void {
  const places = textPlaces(type)
  for (const { text } of places.filter(isCw20Sender)) text.use = 'address'
  try {
    for (const place of places)
      if (place.text.use !== 'address')
        place.text.use = tryPlace(place, setting, call, hints) ?? place.text.use
  } catch (error) {
    if (!(error instanceof InferenceLimitError)) throw error
  }
  // A field that no trial reached is assumed to be like the other fields of the same name.
  for (const name of new Set(places.map((place) => place.name))) {
    const texts = places.flatMap((place) => (place.name === name && name !== '' ? place.text : []))
    const shown = USES.find((use) => texts.some((text) => text.use === use))
    for (const text of texts)
      if (text.use !== 'address') text.use = shown === 'address' ? 'likelyAddress' : shown
  }
}

/**
 * The `sender` of a cw20 `receive` is an address by the standard. No trial shows that without
 * a valid inner `msg`.
 */
function isCw20Sender({ name, path: [root, parent] }: TextPlace): boolean {
  const receive = root?.kind === 'enum' && root.variants.find((variant) => variant.name === 'receive')
  return name === 'sender' && !!receive && receive.type === parent
}

function tryPlace(
  place: TextPlace,
  setting: CallEnvironment,
  call: Call,
  hints?: Hints,
): TextUse | undefined {
  const { prefix } = setting
  const sought = exampleAddress(prefix, SOUGHT_SEED)
  const sent = new Set<string | undefined>([undefined])
  let found: TextUse | undefined

  for (const turn of TURNS) {
    const { json, funds } = filled(place, sought, turn, prefix, hints)
    if (json === undefined || sent.has(json)) continue
    sent.add(json)
    for (const changes of variations(setting, funds, hints)) {
      const outcome = call(json, changes)
      if (outcome.checked.includes(sought)) {
        if (refusesText(call(json.replace(sought, NO_ADDRESS), changes))) return 'address'
        found = 'anyText'
      } else if (
        textsSent(outcome).some(({ name, text }) => text === sought && ACCOUNT_FIELDS.includes(name))
      )
        return 'address'
      if (replacesAddress(outcome, sought, prefix, changes.get)) found ??= 'likelyAddress'
      if (standsForAddress(outcome, () => call(json.replace(`"${sought}"`, 'null'), changes), sought, prefix))
        found ??= 'likelyAddress'
      // The call succeeded, so trying another sender would show nothing more.
      if (outcome.result !== undefined) break
    }
  }
  return found
}

/** The message, and the coins that it names, which a contract may expect to come with it. */
function filled(place: TextPlace, sought: string, turn: number, prefix: string, hints?: Hints) {
  const given: string[] = []
  const denoms = new Set<string>()
  const json = trialMessage(place, sought, turn, (name) => {
    const stored = hints?.textsNamed(name).find((text) => !given.includes(text))
    if (stored && name === 'denom') denoms.add(stored)
    given.push(stored ?? exampleAddress(prefix, given.length % SOUGHT_SEED))
    return given.at(-1) ?? ''
  })
  return { json, funds: [...denoms].map((denom) => ({ denom, amount: TRIAL_AMOUNT })) }
}

function variations(
  { sender, self }: CallEnvironment,
  funds: CallEnvironment['funds'],
  hints?: Hints,
): Partial<CallEnvironment>[] {
  if (!hints) return [{}]
  const senders = [...new Set([sender, ...hints.senders, self])]
  return hints.readers.flatMap((get) => senders.map((one) => ({ sender: one, funds, get })))
}

/**
 * Whether a text that is no address was refused, or silently dropped. A field that takes a token's address or
 * a denom is checked too, but only to tell which it holds.
 */
function refusesText(outcome: ProbeOutcome): boolean {
  const { error, result, writes } = outcome
  if (result === undefined) return error === '' || /addr|bech32/i.test(error)
  const passedOn = [...textsSent(outcome).map(({ text }) => text), ...writes.flat().map(toText)]
  return !passedOn.some((text) => text.includes(NO_ADDRESS))
}

/** The texts in the contract's queries and messages, and in the messages that those hold. */
function textsSent({ queries, result }: ProbeOutcome): NamedText[] {
  const asked = queries.map((request) => opened(toBase64(request)))
  const outer = textsIn([...asked, jsonAt(result, 'messages') ?? null])
  return [...outer, ...outer.flatMap(({ name, text }) => (name === 'msg' ? textsIn(opened(text)) : []))]
}

function opened(base64: string): Json {
  const json = fromBase64Json(base64)
  return 'value' in json ? json.value : null
}

/**
 * Whether the contract passes the text on in a field where it otherwise puts an address, as
 * with an optional recipient.
 */
function standsForAddress(
  outcome: ProbeOutcome,
  without: () => ProbeOutcome,
  sought: string,
  prefix: string,
): boolean {
  const names = textsSent(outcome).flatMap(({ name, text }) => (text === sought ? name : []))
  const otherwise = names.length > 0 ? textsSent(without()) : []
  return otherwise.some(({ name, text }) => names.includes(name) && isAddress(text, prefix))
}

function replacesAddress(
  { writes }: ProbeOutcome,
  sought: string,
  prefix: string,
  get?: Storage['get'],
): boolean {
  return writes.some(([key, value]) => {
    const names = storedTexts(value).flatMap(({ name, text }) => (text === sought ? name : []))
    const before = names.length > 0 ? storedTexts(get?.(key)) : []
    return before.some(({ name, text }) => names.includes(name) && addressIn(text, prefix))
  })
}
