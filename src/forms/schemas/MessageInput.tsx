import { lazy, type ReactNode, Suspense } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { isAddress } from '../../core/cosmos/address'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { Disclosure } from '../../ui/Disclosure'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { JsonInput } from '../../ui/inputs/JsonInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { type SchemaTarget, useKnownSchema } from './useKnownSchema'

const InferredForm = lazy(() => import('./inferred/InferredForm'))
const InferredNotes = lazy(() => import('./inferred/InferredNotes'))
const QueryPanel = lazy(() => import('./QueryPanel'))
const SchemaEditor = lazy(() => import('./SchemaEditor'))
const SchemaLoader = lazy(() => import('./SchemaLoader'))
const SchemaNotes = lazy(() => import('./SchemaNotes'))

/** `receive` is a call that is paid with the cw20 `token`. */
type Props = InputProps &
  SchemaTarget & { kind: 'execute' | 'instantiate' | 'migrate' | 'receive'; token?: string }

/**
 * A contract's message, stored as JSON text. An author edits it as a form, made from a schema or from the
 * contract's code. A reader always gets the whole JSON at once, and those sources only add notes below it.
 */
export function MessageInput({ kind, contract, codeId, token, ...input }: Props) {
  const { t } = useTranslation()
  const { getValues, setValue } = useFormContext()
  const { code, known: given } = useKnownSchema({ contract, codeId })
  // `cargo schema` does not describe what a cw20 passes on.
  const schema = given && kind !== 'receive' ? { kind, known: given, contract } : undefined
  const question = code && { ...code, kind, contract, token: token && isAddress(token) ? token : undefined }
  const { fieldName, label } = input
  const flagName = `${fieldName}ByForm`
  const json = <JsonInput {...input} />

  if (input.disabled) {
    return (
      <>
        {json}
        {question && (
          <OnDemand>
            {schema ? (
              <SchemaNotes {...schema} fieldName={fieldName} />
            ) : (
              <InferredNotes {...{ question, fieldName }} />
            )}
          </OnDemand>
        )}
      </>
    )
  }
  return (
    <>
      {question && !schema && (
        <OnDemand>
          <InferredForm {...{ question, fieldName, flagName, label }} />
        </OnDemand>
      )}
      {schema ? (
        <OnDemand meanwhile={json}>
          <SchemaEditor key={code?.checksum} {...schema} input={input} />
        </OnDemand>
      ) : (
        <div onChange={() => getValues(flagName) !== false && setValue(flagName, false)}>{json}</div>
      )}
      {contract && code && (
        <Disclosure summary={t('schemas.query.open')}>
          <OnDemand>
            <QueryPanel {...{ contract, code }} known={given} />
          </OnDemand>
        </Disclosure>
      )}
      {kind !== 'receive' && (
        <Disclosure summary={t(given ? 'schemas.change' : 'schemas.add')}>
          <OnDemand>
            <SchemaLoader key={code?.checksum} checksum={code?.checksum} kind={kind} />
          </OnDemand>
        </Disclosure>
      )}
    </>
  )
}

/** The card works without this part, so it neither waits for it nor fails with it. */
function OnDemand({ meanwhile, children }: { meanwhile?: ReactNode; children: ReactNode }) {
  const { t } = useTranslation()
  const failed = (error: unknown) => (
    <>
      {meanwhile}
      <p className="muted">{t('schemas.unusable', { reason: errorMessage(error) })}</p>
    </>
  )
  return (
    <ErrorBoundary fallback={failed}>
      <Suspense fallback={meanwhile}>{children}</Suspense>
    </ErrorBoundary>
  )
}
