import { useController, useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { AnyAction } from '../../actionBase/types'
import { useActionOptions } from '../../actionBase/useActions'
import { type JsonObject, listAt } from '../../core/cosmos/json'
import { objectAt } from '../../core/cosmos/readJson'
import type { DraftAction } from '../../core/read/fieldValues'
import { Notice } from '../../ui/Notice'
import { followSettings } from './followSettings'
import { differing } from './rebase'
import { useFollower } from './useFollower'

type Props = { action: AnyAction; replaces: NonNullable<AnyAction['replaces']>; name: string }

/**
 * Has a card that replaces whole settings follow the live ones, and says what it changes and what has moved.
 */
export function FollowLive({ action, replaces: { target, useLive }, name }: Props) {
  const { t, i18n } = useTranslation()
  useWatch({ name })
  const item = useFormContext().getValues(name) as DraftAction | undefined
  const data = objectAt(item, 'data') ?? {}
  const base = item?.base
  const live = useLive(data) as JsonObject | undefined

  // The subject includes the option, since only one option is ever executed and each must
  // start from the live settings.
  const option = /^options\.\d+/.exec(name)?.[0]
  const subject = [option, useActionOptions().address, action.key, target && data[target]].join()
  useFollower(
    name,
    (valueAt, earlier) => {
      const now = valueAt(name) as DraftAction | undefined
      if (!live || now?.key !== action.key) return {}
      return { [name]: followSettings(now, live, objectAt(earlier, 'data'), target) }
    },
    subject,
  )
  // Block the card until the live settings load, or it would put back the ones that it last saw.
  const isBlind = base !== undefined && !live
  useController({ name: `${name}.live`, rules: { validate: () => !isBlind } })

  const labelOf = (field: string) => {
    const key = [`actions.${action.key}.${field}`, `actions.shared.${field}`].find((one) =>
      i18n.exists(one, { returnObjects: false }),
    )
    return key ? t(key) : field
  }
  const listed = (fields: string[]) => ({ fields: fields.map(labelOf).join(', ') })
  const from = objectAt(base, 'from') ?? {}
  const changed = differing(from, data).filter((field) => Object.hasOwn(from, field))
  const overridden = changed.filter((field) => listAt(base, 'overridden').includes(field))
  const moved = Object.keys(data).filter(
    (one) => listAt(base, 'moved').includes(one) && !overridden.includes(one),
  )

  if (isBlind) return <p className="field-note warning-text">{t('editor.live.unread')}</p>
  return (
    <>
      {moved.length + overridden.length > 0 && (
        <Notice tone="warning" code="settingsMoved">
          {moved.length > 0 && <p>{t('editor.live.moved', listed(moved))}</p>}
          {overridden.length > 0 && <p>{t('editor.live.overridden', listed(overridden))}</p>}
        </Notice>
      )}
      <p className="field-note muted">
        {changed.length > 0 ? t('editor.live.changes', listed(changed)) : t('editor.live.noChanges')}
        {base?.buildsOn === true && ` ${t('editor.live.buildsOn')}`}
      </p>
    </>
  )
}
