import { type KeyboardEvent, useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import type { Json } from '../../core/cosmos/json'
import { useChain } from '../../state/connection'
import { smartQuerySelector } from '../../state/contracts'
import { useFresh } from '../../state/useRefresh'
import { JsonView } from '../../ui/JsonView'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { Skeleton } from '../../ui/Skeleton'
import { describeFault } from './describe'
import { SchemaForm } from './form/SchemaForm'
import { blankOf } from './model/editing'
import { firstFault } from './model/faults'
import type { SchemaType } from './model/SchemaType'

/** One run of a query. It has neither `answer` nor `error` while the node is being asked. */
type Run = { query: Json; contract: string; answer?: Json; error?: string }

/** Asks the contract something. None of it goes into the proposal. */
export function QueryForm({ contract, type }: { contract: string; type: SchemaType }) {
  const { t } = useTranslation()
  const chain = useChain()
  const fresh = useFresh()
  const [query, setQuery] = useState(() => blankOf(type))
  const [lastRun, setRun] = useState<Run>()
  const newest = useRef<Run>(undefined)
  // An answer is shown only beside the question that it answers.
  const run = lastRun?.query === query && lastRun.contract === contract ? lastRun : undefined

  async function ask() {
    const started = (newest.current = { query, contract })
    const fault = firstFault(type, query, chain.bech32Prefix)
    if (fault) return setRun({ ...started, error: describeFault(fault) })
    setRun(started)
    const outcome = await fresh(smartQuerySelector({ contractAddress: contract, query })).then(
      (answer) => ({ answer }),
      (error) => ({ error: errorMessage(error) }),
    )
    if (newest.current === started) setRun({ ...started, ...outcome })
  }

  /** Enter would otherwise submit the proposal's form. */
  function askOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.defaultPrevented || !(event.target instanceof HTMLInputElement)) return
    event.preventDefault()
    void ask()
  }

  return (
    <div className="schema-fields schema-panel" onKeyDown={askOnEnter}>
      <SchemaForm
        type={type}
        label={t('schemas.query.label')}
        read={() => query}
        write={setQuery}
        showsAllFaults={run !== undefined}
      />
      <button type="button" onClick={() => void ask()}>
        {t('schemas.query.run')}
      </button>
      <div role="status">{run?.answer !== undefined && <JsonView value={run.answer} />}</div>
      {run && run.answer === undefined && run.error === undefined && <Skeleton />}
      {run?.error !== undefined && (
        <Notice tone="danger">
          <SafeText>{run.error}</SafeText>
        </Notice>
      )}
    </div>
  )
}
