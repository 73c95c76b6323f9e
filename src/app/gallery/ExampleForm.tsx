import { FormProvider, get, useForm, useFormContext, useFormState, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { CardFrame } from '../../cards/CardFrame'
import { MessageCards } from '../../cards/MessageCards'
import { encodeAction, type Encoder } from '../../actionBase/encodeAction'
import type { ActionComponentProps, AnyAction } from '../../actionBase/types'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { Notice } from '../../ui/Notice'

type Props = { action: AnyAction; example: unknown }

/**
 * An action's form, beside the card that is decoded from its messages. With no example it
 * starts from its defaults.
 */
export function ExampleForm(props: Props) {
  return props.example === undefined ? <FromDefaults {...props} /> : <FormAndCard {...props} />
}

function FromDefaults({ action }: Props) {
  return <FormAndCard action={action} example={action.useDefaults()} />
}

function FormAndCard({ action, example }: Props) {
  const { t } = useTranslation()
  const form = useForm<{ data: unknown }>({
    defaultValues: { data: example as undefined },
    mode: 'onTouched',
  })
  const failed = (error: unknown) => (
    <Notice tone="danger">{t('gallery.failed', { reason: errorMessage(error) })}</Notice>
  )

  return (
    <FormProvider {...form}>
      <div className="exhibit-sides">
        <div className="stack tight" data-side="editing">
          <span className="input-label">{t('gallery.editing')}</span>
          <CardFrame action={action} index={0} fallback={failed}>
            <Fields action={action} />
          </CardFrame>
        </div>
        <div className="stack tight" data-side="reading">
          <span className="input-label">{t('gallery.reading')}</span>
          <Reading action={action} />
        </div>
      </div>
    </FormProvider>
  )
}

function Fields({ action }: { action: AnyAction }) {
  const data = useData()
  const { errors } = useFormState()
  return (
    <div className="card-fields">
      <action.Component
        fieldNamePrefix="data."
        index={0}
        data={data as never}
        allActionsWithData={[{ key: action.key, data }]}
        isCreating
        errors={(get(errors, 'data') ?? {}) as ActionComponentProps['errors']}
      />
    </div>
  )
}

function Reading({ action }: { action: AnyAction }) {
  const { t } = useTranslation()
  const msgs = messagesIfComplete(action.useTransformToCosmos(), useData())
  // Check `isValid`, since an edit can invalidate a box that was never touched and shows no error. An
  // unedited example counts as complete.
  const { isDirty, isValid } = useFormState()
  return msgs && (isValid || !isDirty) ? (
    <MessageCards msgs={msgs} />
  ) : (
    <p className="empty">{t('gallery.incomplete')}</p>
  )
}

function useData(): unknown {
  useWatch({ name: 'data' })
  return useFormContext().getValues('data')
}

function messagesIfComplete(encode: Encoder, data: unknown) {
  try {
    return encodeAction(encode, data)
  } catch {
    return undefined
  }
}
