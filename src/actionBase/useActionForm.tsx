import { createContext, type ReactNode, useContext } from 'react'
import { useTranslation } from 'react-i18next'
import type { InputProps } from '../ui/inputs/useInput'
import { Sentence } from '../ui/Sentence'
import type { ActionComponentProps, AnyAction } from './types'

/** The action whose card this is. */
export const CardActionContext = createContext<AnyAction | undefined>(undefined)

/**
 * Ties an action's component to its form values and to its strings, which are under `actions.<key>`.
 * Labels that many actions have are under `actions.shared`.
 *
 * @example
 * const { field, lead } = useActionForm(props)
 * return <>{lead({ to: <Address address={props.data.to} short /> })}<AddressInput {...field('to')} /></>
 */
export function useActionForm<Data>({ fieldNamePrefix, isCreating }: ActionComponentProps<Data>) {
  const { t, i18n } = useTranslation()
  const strings = `actions.${useContext(CardActionContext)?.key}`
  const find = (name: string) =>
    [`${strings}.${name}`, `actions.shared.${name}`].find((id) => i18n.exists(id))
  const text = (name: string, values?: Record<string, unknown>) =>
    t(find(name) ?? `${strings}.${name}`, values)

  return {
    text,

    /**
     * An input's props: required, labelled by the string `<name>`, and with the hint
     * `<name>Hint` if there is one.
     */
    field: (name: keyof Data & string): InputProps => ({
      fieldName: fieldNamePrefix + name,
      label: text(name),
      hint: i18n.exists(`${strings}.${name}Hint`) ? text(`${name}Hint`) : undefined,
      disabled: !isCreating,
      required: true,
    }),

    /** The sentence that a reader's card leads with: the string `name`, with elements in its placeholders. */
    lead: (values: Record<string, ReactNode> = {}, name = 'lead') =>
      !isCreating && (
        <p className="lead">
          <Sentence id={`${strings}.${name}`} values={values} />
        </p>
      ),
  }
}
