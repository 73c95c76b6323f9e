import { useEffect, useState } from 'react'
import { FormProvider, useForm, type UseFormReturn } from 'react-hook-form'
import { ActionsEditor } from '../editor/ActionsEditor'
import { DraftEncoder, type Encoded } from '../editor/DraftEncoder'
import { ImportMessages } from '../editor/ImportMessages'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { mount } from './mount'
import type { ExampleSender } from './scopes'
import type { DraftAction } from '../core/read/fieldValues'

type Form = UseFormReturn<{ actions: DraftAction[] }>
type Props = { encoder: DraftEncoder; onForm(form: Form): unknown }

/**
 * Opens messages in the editor and changes nothing. Gives what each action's own data encodes
 * to, and any alerts.
 */
export function reopenInEditor(
  scope: ExampleSender,
  msgs: CosmosMsg[],
): Promise<{ encoded: Encoded[]; alerts: string[] }> {
  const encoder = new DraftEncoder()
  let form: Form | undefined
  return mount(
    scope,
    <Reopened msgs={msgs} encoder={encoder} onForm={(made) => (form = made)} />,
    (container) => ({
      // `original` is left out, so that the messages are encoded from the data alone.
      encoded: (form?.getValues('actions') ?? []).map(({ key, data }) => encoder.encode({ key, data })),
      alerts: [...container.querySelectorAll('[role=alert]')].map((alert) => alert.textContent),
    }),
  )
}

function Reopened({ msgs, ...props }: Props & { msgs: CosmosMsg[] }) {
  const [actions, setActions] = useState<DraftAction[]>()
  return actions ? (
    <Editor actions={actions} {...props} />
  ) : (
    <ImportMessages msgs={msgs} onImported={setActions} />
  )
}

function Editor({ actions, encoder, onForm }: Props & { actions: DraftAction[] }) {
  const form = useForm<{ actions: DraftAction[] }>({
    defaultValues: { actions: actions as { key: string }[] },
  })
  useEffect(() => void onForm(form))
  return (
    <FormProvider {...form}>
      <ActionsEditor name="actions" encoder={encoder} />
    </FormProvider>
  )
}
