import type { TFunction } from 'i18next'
import type { PlacedCard } from './useCards'

/** Where an action starts among the messages, its number on screen, and its label. */
export type ActionPlace = { position: number; number: number; label?: string }

/** Undefined while some of the cards are still being read. */
export function placesOf(cards: PlacedCard[]): ActionPlace[] | undefined {
  const places = cards.map(
    ({ index, decoded }) =>
      decoded && { position: decoded.position, number: index + 1, label: decoded.action.label },
  )
  return places.every((place) => place !== undefined) ? places : undefined
}

/**
 * The name that a reader knows the message at `position` by. The chain counts messages, but a
 * reader counts cards.
 */
export function actionName(t: TFunction, position: number, places?: ActionPlace[]): string {
  const place = places?.findLast((one) => one.position <= position)
  if (!place) return t('review.messageNumber', { number: position + 1 })
  return t(place.label ? 'review.actionLabelled' : 'review.actionNumber', { replace: place })
}
