import { useEffect } from 'react'
import { MessageCards } from '../cards/MessageCards'
import { encodeAction, type Encoder } from '../actions/encodeAction'
import type { AnyAction } from '../actions/types'
import { useActions } from '../actions/useActions'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { mount } from './mount'
import type { Scope } from './scopes'

/** A card as a reader sees it, with the raw message still folded away. `warnings` are codes. */
export type Card = { key: string; text: string; warnings: string[] }

/** The cards of each list of messages. Nested cards are part of their parent's text. */
export function readCardLists(scope: Scope, lists: CosmosMsg[][]): Promise<Card[][]> {
  const ui = lists.map((msgs, index) => <MessageCards key={index} msgs={msgs} />)
  return mount(scope, ui, (container) =>
    [...container.children].map((list) => [...list.children].map(toCard)),
  )
}

export async function readCards(scope: Scope, msgs: CosmosMsg[]): Promise<Card[]> {
  return (await readCardLists(scope, [msgs])).flat()
}

function toCard(article: Element): Card {
  return {
    key: article.getAttribute('data-action') ?? '',
    text: article.textContent,
    warnings: [...article.querySelectorAll('[data-warning]')].map(
      (mark) => mark.getAttribute('data-warning') ?? '',
    ),
  }
}

export type LoadedAction = { action: AnyAction; encode(data: unknown): CosmosMsg[] }

/** Every action that the scope offers, with its encoder taken out of its hook. */
export function loadActions(scope: Scope): Promise<LoadedAction[]> {
  const loaded = new Map<string, LoadedAction>()
  const keep = (action: AnyAction, encoder: Encoder) =>
    loaded.set(action.key, { action, encode: (data) => encodeAction(encoder, data) })
  return mount(scope, <Encoders keep={keep} />, () => [...loaded.values()])
}

type Keep = (action: AnyAction, encoder: Encoder) => unknown

function Encoders({ keep }: { keep: Keep }) {
  return useActions().map((action) => <OneEncoder key={action.key} action={action} keep={keep} />)
}

function OneEncoder({ action, keep }: { action: AnyAction; keep: Keep }) {
  const encoder = action.useTransformToCosmos()
  useEffect(() => void keep(action, encoder))
  return null
}
