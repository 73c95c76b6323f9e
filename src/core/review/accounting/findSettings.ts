import type { Finding } from '../../fork/Rehearsal'
import { type ChangedEntry, fieldOf, type Leaf } from './entries'
import type { ActionEvidence, Evidence } from './Evidence'
import { finding } from './finding'
import { exchangeOf, isBalance, isOurs, movements } from './holdings'
import type { SettingChange } from './OursInReview'
import { abs, isTenfold, isTime, type Quantity, whole } from './quantities'
import { numbersIn, type Statement } from './statements'

type Move = { entry: ChangedEntry; leaf: Leaf; before?: Leaf; after?: Leaf }

/**
 * How a changed value is judged. A `record` is not a setting: it is a counter, a time, a
 * running total or a status.
 */
type Reading = 'record' | 'stated' | 'unstated' | 'tenfold' | 'code'

/**
 * A message may give in percent, basis points, days or whole tokens what the contract keeps in another unit.
 */
const UNITS = [100n, 10_000n, 3600n, 86_400n, 10n ** 6n, 10n ** 9n, 10n ** 18n]

/** Where cw2 has a contract keep its name and version, which new code writes anew. */
const VERSION_KEY = 'contract_info'

const SHOWN_CHARACTERS = 60

/**
 * Whether the message holds this number, perhaps in another unit. A number that one setting takes unchanged
 * cannot also explain another setting in another unit.
 */
function holdsNumber(statement: Statement, quantity: Quantity, moves: Move[]): boolean {
  return numbersIn(statement).some(
    (given) =>
      given === quantity ||
      (UNITS.some((unit) => given * unit === quantity || quantity * unit === given) &&
        !moves.some(({ after }) => after?.quantity === given)),
  )
}

const stemsOf = (text: string) =>
  text
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter((word) => word.length > 3)
    .map((word) => word.replace(/(ed|e|s)$/, '').slice(0, 6))

/**
 * Whether the message states a setting's new value. For a switch or a status the same word is enough, as
 * `pause` states `paused`.
 */
function isHeld(statement: Statement, { entry, leaf, after }: Move, moves: Move[]): boolean {
  if (after?.quantity !== undefined) return holdsNumber(statement, after.quantity, moves)
  const words = [...statement.names, ...statement.values].map((word) => word.toLowerCase())
  const text = after?.text.toLowerCase()
  const isSwitch = text === undefined || text === 'true' || text === 'false'
  if (text !== undefined && !isSwitch && words.includes(text)) return true
  const name = leaf.fields.at(-1) ?? entry.label[0] ?? ''
  if (isSwitch && stemsOf(name).length === 0) return words.includes(text ?? 'null')
  const stems = stemsOf(isSwitch ? name : text)
  const isNamed = (stem: string) => statement.names.some((word) => word.includes(stem))
  // A word that already explains a number is used up: `set_limit` states the limit, and not
  // `limit_enforced` too.
  const isSpent = (stem: string) =>
    moves.some(
      (other) =>
        other.after?.quantity !== undefined && stemsOf(other.leaf.fields.at(-1) ?? '').join() === stem,
    )
  return (
    stems.some((stem) => isNamed(stem) && !(isSwitch && isSpent(stem))) ||
    (text !== undefined && words.includes(text)) ||
    (text === undefined && words.includes(leaf.text.toLowerCase()))
  )
}

function movesIn(entry: ChangedEntry): Move[] {
  const byId = (leaves: Leaf[]) => new Map(leaves.map((leaf) => [leaf.id, leaf]))
  const [first, before, after, last] = [
    byId(entry.first),
    byId(entry.before),
    byId(entry.after),
    byId(entry.last),
  ]
  return [...new Map([...before, ...after]).values()]
    .filter(
      ({ id }) => before.get(id)?.text !== after.get(id)?.text && first.get(id)?.text !== last.get(id)?.text,
    )
    .map((leaf) => ({
      entry,
      leaf,
      before: first.get(leaf.id) ?? before.get(leaf.id),
      after: after.get(leaf.id),
    }))
    .filter((move) => !move.before?.addresses.length && !move.after?.addresses.length)
}

/** Which settings of our contracts move, and whether the message says so. */
export async function findSettings(evidence: Evidence, action: ActionEvidence) {
  const made = evidence.actions.flatMap(({ created }) => created.map(({ address }) => address))
  const moves = action.entries
    .filter(
      ({ key, contract }) => key !== undefined && isOurs(evidence, contract) && !made.includes(contract),
    )
    .filter(
      (entry) =>
        !isBalance(action, entry) && !(isMigrated(action, entry) && entry.label.join() === VERSION_KEY),
    )
    .flatMap(movesIn)
  const held = new Set(moves.filter((move) => isHeld(action.statement, move, moves)))
  const setters = action.created.length > 0 ? [] : [...held].filter(({ before, after }) => before && after)

  const findings: Finding[] = []
  const settings: SettingChange[] = []
  let records = 0
  for (const move of moves) {
    const isEdited = setters.some(({ entry }) => !entry.isKeyed || entry === move.entry)
    const reading = await read(evidence, action, move, { held: held.has(move), isSetter: isEdited })
    if (reading === 'record') {
      records++
      continue
    }
    const [before = '', after = ''] = [move.before, move.after].map((leaf) =>
      leaf?.text.slice(0, SHOWN_CHARACTERS),
    )
    const change = { contract: move.entry.contract, field: fieldOf(move.entry, move.leaf), before, after }
    settings.push({ position: action.position, ...change })
    const context = !move.before ? 'set' : !move.after ? 'cleared' : undefined
    if (reading === 'unstated')
      findings.push(finding(action, 'unstatedSetting', 'warning', { ...change, context }))
    if (reading === 'code') findings.push(finding(action, 'codeSwitched', 'warning', change))
    if (reading === 'tenfold') findings.push(finding(action, 'settingLeaps', 'warning', change))
  }
  return { findings, settings, records }
}

const isMigrated = ({ entries }: ActionEvidence, entry: ChangedEntry) =>
  entries.some(({ key, contract }) => key === undefined && contract === entry.contract)

/**
 * Judges one changed value. `held`: the message states its new value. `isSetter`: the message states the new
 * value of some single item, or of another field of this entry.
 */
async function read(
  evidence: Evidence,
  action: ActionEvidence,
  move: Move,
  { held, isSetter }: { held: boolean; isSetter: boolean },
): Promise<Reading> {
  const { entry, leaf, before, after } = move
  const { statement, position, flows } = action
  const [from, to] = [before?.quantity, after?.quantity]
  const isSingle = !entry.isKeyed && !leaf.isListed
  const movesTokens = flows.length > 0
  // Timestamps are not settings, and `findDeadlines` judges future ones. A small number that jumps to a
  // date-like value is not a timestamp.
  const isClock = to !== undefined && isTime(to, evidence.block) && !(from && isTenfold(from, to))
  if (isClock && !held) return 'record'
  const isSwitch = after?.text === 'true' || after?.text === 'false'

  if (!before || !after) {
    // Values are expected to come and go in a migration, in maps and lists, and when tokens move.
    if (!isSingle || isMigrated(action, entry) || movesTokens) return 'record'
    if (held) return 'stated'
    // One variant of a value may take the place of another, as a period in seconds does of one in blocks.
    const isVariant = entry.after.some(
      ({ id, fields }) =>
        (fields[0] === leaf.fields[0] || entry.before.length === 1) &&
        !entry.before.some((old) => old.id === id),
    )
    const isCleared =
      !after && entry.after.length > 0 && !isVariant && !statement.names.includes(leaf.fields[0] ?? '')
    const isSet = after && isSetter && to !== whole(1) && to !== 0n && to !== whole(evidence.block.height)
    if (isCleared || isSet) return 'unstated'
    // Run the action again to tell a switch from a "done" flag, which would make the second run fail.
    return after?.text === 'true' && (await evidence.probes.again(position)) ? 'unstated' : 'record'
  }

  const areNumbers = from !== undefined && to !== undefined
  const leaps = areNumbers && (isTenfold(from, to) || (held && from === 0n && to === whole(1))) && !isClock
  const isScaled = leaps && from !== 0n && to !== 0n
  const isDeciding = evidence.deciding.has(entry.contract)
  const mayBeCode = held && areNumbers && isSingle && !isDeciding && !movesTokens
  if (mayBeCode && (await evidence.probes.switchesCode(entry.contract, before.text, after.text)))
    return 'code'
  if (held && (!leaps || isDeciding)) return movesTokens ? 'record' : 'stated'

  // A value beside an owner of ours is probably a setting: contracts mostly keep their totals
  // in other records.
  const isBesideOwner =
    isSingle &&
    entry.before.length === entry.after.length &&
    entry.after.some(({ addresses }) => addresses.some((one) => isOurs(evidence, one)))
  const step = areNumbers ? abs(to - from) : undefined
  const countsDown = areNumbers && from - to === whole(1) && to !== 0n && isBesideOwner && !movesTokens
  const isCounted = step !== undefined && (step === whole(1) || numbersIn(statement).includes(step))
  if (isCounted && !held && !isScaled && !countsDown) return 'record'
  if (areNumbers && !held && isTotalOfMap(action, entry, to - from)) return 'record'
  // An entry under our own address is a position, which `findPositions` judges.
  if (entry.keyAddresses.includes(evidence.sender)) return 'record'
  const mayBeTotal = !isBesideOwner || !from || !to || flows.some(({ delta }) => whole(abs(delta)) === step)
  if (
    movesTokens &&
    (areNumbers ? !isScaled && mayBeTotal : !isSingle || exchangeOf(evidence, action).paid.length > 0)
  )
    return 'record'

  // Run the action again to tell them apart: a setting keeps its value, while a counter, a
  // clock or a total moves again.
  const rerun = await evidence.probes.again(position)
  const movesAgain = rerun?.entries.some(
    (one) =>
      one.contract === entry.contract &&
      one.key === entry.key &&
      one.after.find(({ id }) => id === leaf.id)?.text !== after.text,
  )
  if (movesTokens) {
    const staysPut = rerun && !movesAgain && (isScaled || !areNumbers || rerun.flows.length > 0)
    return staysPut ? (held ? 'tenfold' : 'unstated') : 'record'
  }
  if (movesAgain && areNumbers) return isScaled && isSingle ? 'unstated' : 'record'
  if (held) return 'tenfold'
  if (!rerun && (!isSingle || countsDown)) return 'record'
  if (to === whole(evidence.block.height)) return 'record'
  if (isSetter || !(await evidence.probes.worksForAnyone(position))) return 'unstated'
  // A call that anyone can make is usually upkeep, if it only starts a count from zero or resets one.
  const isUpkeep = areNumbers && ((to === 0n && !isWiped(evidence, action, entry)) || (from === 0n && !leaps))
  // Map entries also hold rates that are recalculated and move little, so there only a large change counts.
  const isMarked =
    isSingle ||
    isSwitch ||
    (areNumbers && (to * 2n <= from || from * 2n <= to || isWiped(evidence, action, entry)))
  return rerun && isMarked && !isUpkeep ? 'unstated' : 'record'
}

/**
 * Whether the entry belongs to an outsider whom the message does not name, and none of whose entries grows.
 */
function isWiped(evidence: Evidence, action: ActionEvidence, { keyAddresses }: ChangedEntry): boolean {
  return keyAddresses.some((user) => {
    const own = movements(evidence, action).filter(({ holder }) => holder === user)
    const isOutsider = !isOurs(evidence, user) && !action.statement.addresses.includes(user)
    return isOutsider && own.length > 0 && own.every(({ grows }) => !grows)
  })
}

/**
 * Whether a number changes by just as much as the size of another map of the contract, or the sum of one of
 * its fields. It is then a running total.
 */
function isTotalOfMap({ entries }: ActionEvidence, own: ChangedEntry, step: Quantity): boolean {
  const steps = new Map<string, Quantity>()
  const add = (name: string, amount: Quantity) => steps.set(name, (steps.get(name) ?? 0n) + amount)
  for (const { contract, isKeyed, map, before, after } of entries) {
    if (contract !== own.contract || !isKeyed || map === own.map) continue
    add(map, whole(Number(after.length > 0) - Number(before.length > 0)))
    for (const { fields, quantity = 0n } of after) add(`${map}/${fields.join()}`, quantity)
    for (const { fields, quantity = 0n } of before) add(`${map}/${fields.join()}`, -quantity)
  }
  return [...steps.values()].includes(step)
}
