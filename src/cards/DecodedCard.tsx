import { type ComponentType, memo, useMemo } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { pluginNameOf } from '../actionBase/guardAction'
import { errorMessage } from '../core/cosmos/errorMessage'
import { stringifyJson } from '../core/cosmos/json'
import { Disclosure } from '../ui/Disclosure'
import { JsonView } from '../ui/JsonView'
import { Notice } from '../ui/Notice'
import { MessagePositionContext } from '../actionBase/execution'
import { ShownContext } from '../ui/Shown'
import { CardFrame } from './CardFrame'
import type { CardList, DecodedAction } from './useCards'
import { WithUnshown } from './WithUnshown'

/** What goes above and below a card's own fields. Keep the object's identity stable. */
export type CardSlots = Record<'Lead' | 'Foot', ComponentType<{ decoded: DecodedAction }>>

type Props = { decoded: DecodedAction; index: number; list: CardList; slots?: CardSlots }

/** A card for reading. It is memoised so that it is not redrawn each time that a long list grows. */
export const DecodedCard = memo(
  Card,
  (old, next) =>
    old.decoded === next.decoded &&
    old.index === next.index &&
    old.slots === next.slots &&
    (old.list.actions === next.list.actions || !next.list.complete),
)

function Card({ slots, ...props }: Props) {
  const { t } = useTranslation()
  const { action, msgs, reading, position } = props.decoded
  const raw = msgs.length === 1 ? (msgs[0] ?? null) : msgs
  // A form takes its values only once, so new data needs a new key.
  const formKey = useMemo(() => stringifyJson(reading.data), [reading])

  return (
    <CardFrame
      action={action}
      index={props.index}
      position={position}
      lead={slots && <slots.Lead decoded={props.decoded} />}
      fallback={(error) => (
        <>
          <Notice tone="warning" code="cardFailed">
            {t('card.failed', { reason: errorMessage(error) })}
          </Notice>
          <JsonView value={raw} />
        </>
      )}
      footer={
        <footer className="card-foot">
          {slots && <slots.Foot decoded={props.decoded} />}
          <Disclosure summary={t('card.raw', { count: msgs.length })}>
            <JsonView value={raw} verbatim />
          </Disclosure>
        </footer>
      }
    >
      <MessagePositionContext.Provider value={position}>
        <ReadOnlyForm key={formKey} {...props} />
      </MessagePositionContext.Provider>
    </CardFrame>
  )
}

function ReadOnlyForm({ decoded, index, list }: Props) {
  const { action } = decoded
  const data: unknown = decoded.reading.data
  const form = useForm<{ data: unknown }>({ defaultValues: { data: data as undefined } })
  const fields = (
    <action.Component
      fieldNamePrefix="data."
      index={index}
      data={data as never}
      allActionsWithData={list.actions}
      isCreating={false}
    />
  )
  // Only a plugin's card is checked for hidden fields. Docket's own all pass the conformance suite, which a
  // plugin's author may not have run.
  return (
    <FormProvider {...form}>
      {pluginNameOf(action) ? (
        <WithUnshown decoded={decoded}>{fields}</WithUnshown>
      ) : (
        <ShownContext.Provider value={undefined}>{fields}</ShownContext.Provider>
      )}
    </FormProvider>
  )
}
