import { createContext, useContext, useEffect, useState } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { AnyAction } from '../../actions/types'
import { isJsonObject, type JsonObject, sameJson } from '../../core/cosmos/json'
import { objectAt } from '../../core/cosmos/readJson'
import type { DraftAction } from '../../core/read/fieldValues'
import { Notice } from '../../ui/Notice'
import { copyValues } from '../history/copyValues'
import { differing, rebase } from './rebase'

/** Hears that the chain has moved under a draft. */
export const MovedContext = createContext<(() => void) | undefined>(undefined)

type Props = {
  action: AnyAction
  replaces: NonNullable<AnyAction['replaces']>
  listName: string
  index: number
}

/**
 * Keeps a card that replaces whole settings to what its author changed. Its other fields follow the chain, or the card
 * before it that replaces the same settings. Its `base` has `from`, which the author's changes are measured against,
 * and `live`, which is the chain as it was last seen.
 */
export function FollowLive({ action, replaces: { target, useLive }, listName, index }: Props) {
  const { t, i18n } = useTranslation()
  const { getValues, setValue } = useFormContext()
  const onMoved = useContext(MovedContext)
  const [news, setNews] = useState<{ moved: string[]; overridden: string[] }>()
  useWatch({ name: listName })
  const read = () => {
    const list = getValues(listName) as DraftAction[]
    const data = objectAt(list[index], 'data') ?? {}
    const isAlike = (other: unknown): other is JsonObject =>
      isJsonObject(other) && (!target || other[target] === data[target])
    const earlier = list
      .slice(0, index)
      .flatMap((one) => (one.key === action.key && isAlike(one.data) ? [one.data] : []))
    const from = objectAt(list[index]?.base, 'from')
    return { item: list[index], data, earlier: earlier.at(-1), from: isAlike(from) ? from : undefined }
  }
  const shown = read()
  const live = useLive(shown.data) as JsonObject | undefined

  // The form changes its values in place, so no list of them could tell. Once `base` is up to date this does nothing.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => {
    const { item, data, earlier, from: kept } = read()
    if (!live || item?.key !== action.key || (target && live[target] !== data[target])) return
    const onto = earlier ?? live
    const seen = (kept && objectAt(item.base, 'live')) ?? live
    if (kept && sameJson(kept, onto) && sameJson(seen, live)) return
    // Of an action that came with no base, every difference counts as its author's.
    const from = kept ?? (item.base || !(item.original || item.restored) ? live : onto)
    const { updates, overridden } = rebase(data, from, onto)
    const name = `${listName}.${index}`
    setValue(`${name}.base`, copyValues({ from: onto, live }))
    for (const [field, value] of Object.entries(updates)) setValue(`${name}.data.${field}`, copyValues(value))
    const moved = differing(seen, live).filter((field) => !overridden.includes(field))
    if (sameJson(seen, live)) return
    setNews({ moved, overridden })
    onMoved?.()
  })

  const labelOf = (field: string) => {
    const key = [`actions.${action.key}.${field}`, `actions.shared.${field}`].find((one) =>
      i18n.exists(one, { returnObjects: false }),
    )
    return key ? t(key) : field
  }
  const listed = (fields: string[]) => ({ fields: fields.map(labelOf).join(', ') })
  const changed = shown.from
    ? differing(shown.from, shown.data).filter((field) => Object.hasOwn(shown.from ?? {}, field))
    : []

  return (
    <>
      {news && (
        <Notice tone="warning" code="settingsMoved">
          {news.moved.length > 0 && <p>{t('editor.live.moved', listed(news.moved))}</p>}
          {news.overridden.length > 0 && <p>{t('editor.live.overridden', listed(news.overridden))}</p>}
        </Notice>
      )}
      <p className="field-note muted">
        {changed.length > 0 ? t('editor.live.changes', listed(changed)) : t('editor.live.noChanges')}
        {shown.earlier && ` ${t('editor.live.buildsOn')}`}
      </p>
    </>
  )
}
