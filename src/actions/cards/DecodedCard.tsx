import { memo, type ReactNode, useMemo } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../cosmos/errorMessage'
import { stringifyJson } from '../../cosmos/json'
import { Disclosure } from '../../ui/Disclosure'
import { JsonView } from '../../ui/JsonView'
import { Notice } from '../../ui/Notice'
import { MessagePositionContext } from '../execution'
import type { ActionKeyAndData } from '../types'
import { CardFrame } from './CardFrame'
import type { DecodedAction } from './useDecodedActions'

type Props = { decoded: DecodedAction; index: number; all: ActionKeyAndData[]; children?: ReactNode }

/** A card for reading. `children` go below the action's own fields. */
export const DecodedCard = memo(function DecodedCard({ children, ...props }: Props) {
  const { t } = useTranslation()
  const { action, msgs, data, position } = props.decoded
  const raw = msgs.length === 1 ? (msgs[0] ?? null) : msgs
  // A form takes its values once, so other data needs another form.
  const formKey = useMemo(() => stringifyJson(data), [data])

  return (
    <CardFrame
      action={action}
      index={props.index}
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
          {children}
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
})

function ReadOnlyForm({ decoded: { action, data }, index, all }: Props) {
  const form = useForm<{ data: unknown }>({ defaultValues: { data: data as undefined } })
  return (
    <FormProvider {...form}>
      <action.Component
        fieldNamePrefix="data."
        index={index}
        data={data as never}
        allActionsWithData={all}
        isCreating={false}
      />
    </FormProvider>
  )
}
