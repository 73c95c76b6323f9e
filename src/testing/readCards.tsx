import { useEffect } from 'react'
import { MessageCards } from '../cards/MessageCards'
import { encodeAction, type Encoder } from '../actionBase/encodeAction'
import type { AnyAction } from '../actionBase/types'
import { useActions } from '../actionBase/useActions'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { mount } from './mount'
import type { ExampleSender } from './scopes'

/** A card as a reader sees it, with the raw message still folded away. `warnings` are codes. */
export type Card = { key: string; text: string; warnings: string[] }

/** `ownText` is what the action's component shows, without the fields that Docket lists under it. */
export type DrawnCard = Card & { position: number; ownText: string; plugin?: string; children: DrawnCard[] }

/** The cards of each list of messages. Nested cards are part of their parent's text. */
export function readCardLists(scope: ExampleSender, lists: CosmosMsg[][]): Promise<DrawnCard[][]> {
  const ui = lists.map((msgs, index) => <MessageCards key={index} msgs={msgs} />)
  return mount(scope, ui, (container) =>
    [...container.children].map((list) => [...list.children].map(toCard)),
  )
}

export async function readCards(scope: ExampleSender, msgs: CosmosMsg[]): Promise<DrawnCard[]> {
  return (await readCardLists(scope, [msgs])).flat()
}

function toCard(article: Element): DrawnCard {
  const all = (selector: string) => [...article.querySelectorAll(selector)]
  const text = article.textContent
  return {
    key: article.getAttribute('data-action') ?? '',
    text,
    warnings: all('[data-warning]').map((mark) => mark.getAttribute('data-warning') ?? ''),
    position: Number(article.getAttribute('data-position')),
    ownText: all('[data-unshown]').reduce((rest, listed) => rest.replace(listed.textContent, ''), text),
    plugin:
      article.firstElementChild?.querySelector('[data-plugin]')?.getAttribute('data-plugin') ?? undefined,
    children: all('[data-action]')
      .filter((inner) => inner.parentElement?.closest('[data-action]') === article)
      .map(toCard),
  }
}

export type LoadedAction = { action: AnyAction; encode(data: unknown): CosmosMsg[] }

/** Every action that the scope offers, with its encoder taken out of its hook. */
export function loadActions(scope: ExampleSender): Promise<LoadedAction[]> {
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
