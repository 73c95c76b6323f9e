import { type ReactNode, useEffect, useMemo, useReducer, useState } from 'react'
import { constSelector, selector, useRecoilValue, useRecoilValueLoadable, waitForNone } from 'recoil'
import { confirmedSelector } from '../actionBase/confirmed'
import { readerOf } from '../actionBase/readerOf'
import { type ActionKeyAndData, type AnyAction, CoreActionKey } from '../actionBase/types'
import { useActionOptions, useActions } from '../actionBase/useActions'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { sameJson, stringifyJson } from '../core/cosmos/json'
import { loadCodecs, loadedCodecs } from '../core/cosmos/protobuf/loadCodecs'
import type { MsgNode } from '../core/read/MsgNode'
import { type ActionClaim, isProtobuf, OpenedList } from '../core/read/OpenedList'
import { customMatch, type Match, withoutOverlaps, toNode } from '../core/read/readTree'
import { useDisplay } from '../ui/DisplayContext'
import { MessageProbe } from './MessageProbe'

/** A node of the tree, with the action that draws it. `position` is the index of its first message. */
export type DecodedAction = MsgNode & { action: AnyAction; position: number }

/** A card and its place in the list. Without `decoded`, it stands for a stretch that is still being read. */
export type PlacedCard = { index: number; decoded?: DecodedAction }

/** `complete` is false while some of the list's messages are still being read. */
export type CardList = { actions: ActionKeyAndData[]; complete: boolean }

const codecsSelector = selector({
  key: 'codecs',
  get: () => loadedCodecs() !== undefined || loadCodecs().then(() => true),
})

/**
 * Reads messages into the nodes of the tree, as `readTree` does, but gives each as soon as
 * its own claims are settled. Actions that are written as hooks need a component, so the
 * caller must render `probes`, which shows nothing.
 */
export function useCards(msgs: CosmosMsg[]): { probes: ReactNode; cards: PlacedCard[]; list: CardList } {
  const [actions, { address }, { bech32Prefix }] = [useActions(), useActionOptions(), useDisplay()]
  const codecs = useRecoilValueLoadable(msgs.some(isProtobuf) ? codecsSelector : constSelector(true))
  const awaitsCodecs = codecs.state === 'loading' && !loadedCodecs()
  const [probeCount, onProbed] = useReducer((count: number) => count + 1, 0)
  const text = useMemo(() => stringifyJson(msgs), [msgs])
  const reading = useMemo(
    () => startReading(msgs, actions, { sender: address, prefix: bech32Prefix, awaitsCodecs, onProbed }),
    // Keyed by content, so that a refreshed proposal keeps its cards, and changed messages never get old ones.
    // eslint-disable-next-line react-hooks/exhaustive-deps
    [text, actions, address, bech32Prefix, awaitsCodecs],
  )
  const answers = useRecoilValue(reading.confirmations)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `probeCount` counts the changes to what `nodes` reads.
  const read = useMemo(() => toCards(reading.nodes(answers)), [reading, answers, probeCount])
  return { ...read, probes: useInTurns(reading.probes) }
}

export function cardKey({ index, decoded }: Partial<PlacedCard> = {}): string {
  return decoded ? `${decoded.position}/${decoded.action.key}` : `pending/${index}`
}

type Setting = { sender: string; prefix: string; awaitsCodecs: boolean; onProbed(): void }

let readings = 0

function startReading(msgs: CosmosMsg[], actions: AnyAction[], setting: Setting) {
  const { sender, prefix, awaitsCodecs, onProbed } = setting
  const byKey = new Map(actions.map((action) => [action.key, action]))
  const actionOf = (key: string) => byKey.get(key) as AnyAction
  const candidates = actions
    .filter(({ key }) => key !== CoreActionKey.Custom)
    .map((action) => ({ key: action.key, mayMatch: action.mayMatch, reader: readerOf(action) }))
  const list = new OpenedList(msgs)
  const claims = msgs.map((msg, position) =>
    awaitsCodecs && isProtobuf(msg) ? undefined : list.claims(candidates, position),
  )

  /** The result of each claim: null if it was refused, and no entry while it is pending. */
  const outcomes = new Map<ActionClaim, Match | null>()
  const id = readings++
  const probes = claims.flatMap((own = [], position) =>
    own.flatMap((claim) => {
      if (claim.match) return []
      const onResult = (match: Match | null) => {
        if (outcomes.has(claim) && sameJson(outcomes.get(claim), match)) return
        outcomes.set(claim, match)
        onProbed()
      }
      const props = { action: actionOf(claim.key), list, position, onResult }
      return [<MessageProbe key={`${id}/${position}/${claim.key}`} {...props} />]
    }),
  )
  const asked = claims.flatMap((own = []) =>
    own.flatMap((claim) => {
      const { match } = claim
      if (match?.spec.confirm)
        return { claim, answer: confirmedSelector(match.spec.confirm, match.data, prefix) }
      if (match) outcomes.set(claim, match)
      return []
    }),
  )

  /** Kept for as long as the match is the same, so that a card is drawn once. */
  const made = new Map<number, { match: Match | null; decoded: DecodedAction }>()
  function nodeAt(position: number): DecodedAction | undefined {
    const first = claims[position]?.find((claim) => outcomes.get(claim) !== null)
    const match = claims[position] && (first ? outcomes.get(first) : null)
    if (match === undefined) return undefined
    if (made.get(position)?.match !== match) {
      // The spec is left out: its facts are only for the review, and a plugin's spec that
      // throws must not break the card.
      const { key, data, count } = match ?? customMatch(msgs[position])
      const node = toNode({ msgs, sender, where: { kind: 'here' } }, position, { key, data, count })
      made.set(position, { match, decoded: { ...node, action: actionOf(key), position } })
    }
    return made.get(position)?.decoded
  }

  return {
    probes,
    confirmations: waitForNone(asked.map(({ answer }) => answer)),
    nodes(answers: { state: string; contents: unknown }[]) {
      for (const [rank, { claim }] of asked.entries()) {
        // While a confirmation is fetched again, the last answer is kept.
        const { state = 'loading', contents } = answers[rank] ?? {}
        if (state !== 'loading') outcomes.set(claim, (contents === true && claim.match) || null)
      }
      const all = msgs.map((_, position) => nodeAt(position))
      return withoutOverlaps(all, (node) => node?.msgs.length ?? 1).map(([, node]) => node)
    },
  }
}

function toCards(nodes: (DecodedAction | undefined)[]): { cards: PlacedCard[]; list: CardList } {
  const cards = nodes.flatMap((decoded, index) =>
    decoded || index === 0 || nodes[index - 1] ? [{ index, decoded }] : [],
  )
  const actions = nodes.map((node) => node?.reading ?? { key: '', data: undefined })
  return { cards, list: { actions, complete: nodes.every(Boolean) } }
}

/** How many probes run before the browser may paint and take input. Those of one turn share a round trip. */
const PROBES_A_TURN = 100

function useInTurns(all: ReactNode[]): ReactNode[] {
  const [progress, setProgress] = useState({ all, count: PROBES_A_TURN })
  const count = progress.all === all ? progress.count : PROBES_A_TURN
  useEffect(() => {
    if (count >= all.length) return
    const timer = setTimeout(() => setProgress({ all, count: count + PROBES_A_TURN }))
    return () => clearTimeout(timer)
  }, [all, count])
  return useMemo(() => all.slice(0, count), [all, count])
}
