import type { TFunction } from 'i18next'
import { useEffect, useMemo } from 'react'
import { atom, useRecoilValue, useSetRecoilState } from 'recoil'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { stringifyJson } from '../../core/cosmos/json'

/** The cards of a list: the index of each one's first message, its number on screen, and its label. */
export type Outline = { position: number; number: number; label?: string }[]

/** The chain counts messages and a reader counts cards. Each list on screen tells here how the two relate. */
const outlinesAtom = atom<{ msgs: string; outline: Outline }[]>({ key: 'outlines', default: [] })

export function usePublishedOutline(list: CosmosMsg[], outline: Outline | undefined): void {
  const setOutlines = useSetRecoilState(outlinesAtom)
  useEffect(() => {
    if (!outline) return
    const entry = { msgs: stringifyJson(list), outline }
    setOutlines((outlines) => [...outlines, entry])
    return () => setOutlines((outlines) => outlines.filter((other) => other !== entry))
  }, [list, outline, setOutlines])
}

export function useOutline(list: CosmosMsg[]): Outline | undefined {
  const text = useMemo(() => stringifyJson(list), [list])
  return useRecoilValue(outlinesAtom).find(({ msgs }) => msgs === text)?.outline
}

/** What a reader calls the action that holds the message at `position`. */
export function actionName(t: TFunction, position: number, outline?: Outline): string {
  const card = outline?.findLast((one) => one.position <= position)
  if (!card) return t('review.messageNumber', { number: position + 1 })
  return t(card.label ? 'review.actionLabelled' : 'review.actionNumber', { replace: card })
}
