import { type ReactNode, useEffect, useMemo, useReducer, useState } from 'react'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { sameJson, stringifyJson } from '../core/cosmos/json'
import { customData } from '../core/read/customData'
import { type AnyAction, CoreActionKey } from '../actions/types'
import { useActions } from '../actions/useActions'
import { OpenedList } from '../core/read/OpenedList'
import { matchAtOnce } from './matchAtOnce'
import { type Match, MessageProbe } from './MessageProbe'

/** One card's worth of a list of messages. `position` is the index of its first message. */
export type DecodedAction = { position: number; msgs: CosmosMsg[]; action: AnyAction; data: unknown }

/** A message whose decoder is still waiting for the chain. */
export type PendingAction = { position: number; msgs: CosmosMsg[]; action?: undefined }

/**
 * Reads messages as actions. Every message ends up in exactly one entry, in order. Some decoders are hooks, so the
 * caller must render `probes`, which shows nothing.
 */
export function useDecodedActions(messages: CosmosMsg[]): {
  probes: ReactNode
  entries: (DecodedAction | PendingAction)[]
} {
  const actions = useActions()
  const [version, announce] = useReducer((count: number) => count + 1, 0)
  const text = useMemo(() => stringifyJson(messages), [messages])
  // Keyed by content, so that a refreshed proposal keeps its cards, and changed messages never get old results.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const run = useMemo(() => startRun(messages, actions, announce), [text, actions])
  // `version` counts the changes to the run's results.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const entries = useMemo(() => collect(run), [run, version])
  return { probes: useInTurns(run.probes), entries }
}

/** Up to this many probes come at once, so that all their look-ups share a round trip. */
const SHORT_LIST = 40
/** Of more, a screenful comes first. Between the later turns the browser paints and takes input. */
const FIRST_TURN = 3
const LATER_TURNS = 100
/** A hidden tab has no frames. */
const LONGEST_PAUSE_MS = 100

function useInTurns(all: ReactNode[]): ReactNode[] {
  const first = all.length <= SHORT_LIST ? all.length : FIRST_TURN
  const [progress, setProgress] = useState({ all, count: first })
  const count = progress.all === all ? progress.count : first
  useEffect(() => {
    if (count >= all.length) return
    const nextTurn = () => setProgress({ all, count: count + LATER_TURNS })
    let timer = setTimeout(nextTurn, LONGEST_PAUSE_MS)
    const frame = requestAnimationFrame(() => {
      clearTimeout(timer)
      timer = setTimeout(nextTurn)
    })
    return () => {
      clearTimeout(timer)
      cancelAnimationFrame(frame)
    }
  }, [all, count])
  return useMemo(() => all.slice(0, count), [all, count])
}

type Run = { msgs: CosmosMsg[]; results: (DecodedAction | undefined)[]; probes: ReactNode[] }

let runs = 0

function startRun(msgs: CosmosMsg[], actions: AnyAction[], announce: () => void): Run {
  const custom = actions.find((action) => action.key === CoreActionKey.Custom)
  if (!custom) throw new Error('The Custom action is missing from the registry')
  const specific = actions.filter((action) => action !== custom)
  const list = new OpenedList(msgs)
  const results: Run['results'] = []

  function keep(position: number, match: Match | null): boolean {
    const taken = msgs.slice(position, position + (match?.count ?? 1))
    // Custom is the floor: it holds the message itself, so it needs no proof and cannot refuse.
    const { action, data } = match ?? { action: custom as AnyAction, data: customData(taken[0] ?? {}) }
    const known = results[position]
    if (known?.action === action && sameJson(known.data, data)) return false
    results[position] = { position, msgs: taken, action, data }
    return true
  }
  const onResult = (position: number, match: Match | null) => void (keep(position, match) && announce())

  const id = runs++
  const probes: ReactNode[] = []
  for (const position of msgs.keys()) {
    const found = matchAtOnce(specific, list, position)
    if (!Array.isArray(found)) keep(position, found)
    else
      probes.push(
        <MessageProbe key={`${id}/${position}`} candidates={found} {...{ list, position, onResult }} />,
      )
  }
  return { msgs, results, probes }
}

function collect({ msgs, results }: Run): (DecodedAction | PendingAction)[] {
  const entries: (DecodedAction | PendingAction)[] = []
  for (let position = 0; position < msgs.length;) {
    const entry = results[position] ?? { position, msgs: msgs.slice(position, position + 1) }
    entries.push(entry)
    position += entry.msgs.length
  }
  return entries
}
