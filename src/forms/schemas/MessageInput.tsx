import { lazy, type ReactNode, Suspense } from 'react'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { Disclosure } from '../../ui/Disclosure'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { JsonInput } from '../../ui/inputs/JsonInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { type SchemaTarget, useKnownSchema } from './useKnownSchema'

const SchemaEditor = lazy(() => import('./SchemaEditor'))
const SchemaLoader = lazy(() => import('./SchemaLoader'))
const SchemaNotes = lazy(() => import('./SchemaNotes'))

type Props = InputProps & SchemaTarget & { kind: 'execute' | 'instantiate' | 'migrate' }

/**
 * A contract's message, stored as JSON text. With a schema it is edited as a form. A reader always gets the JSON,
 * whole and at once: a schema only adds notes below it.
 */
export function MessageInput({ kind, contract, codeId, ...input }: Props) {
  const { t } = useTranslation()
  const { checksum, known } = useKnownSchema({ contract, codeId }, !input.disabled)
  const json = <JsonInput {...input} />

  if (input.disabled) {
    return (
      <>
        {json}
        {known && (
          <OnDemand>
            <SchemaNotes fieldName={input.fieldName} kind={kind} known={known} />
          </OnDemand>
        )}
      </>
    )
  }
  return (
    <>
      {known ? (
        <OnDemand meanwhile={json}>
          <SchemaEditor key={checksum} {...{ input, kind, contract, known }} />
        </OnDemand>
      ) : (
        json
      )}
      <Disclosure summary={t(known ? 'schemas.change' : 'schemas.add')}>
        <OnDemand>
          <SchemaLoader key={checksum} checksum={checksum} kind={kind} />
        </OnDemand>
      </Disclosure>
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
