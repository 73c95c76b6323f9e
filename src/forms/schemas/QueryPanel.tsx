import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { SafeText } from '../../ui/SafeText'
import { useInferredForm } from './inferred/useInferred'
import { QueryForm } from './QueryForm'
import type { Code, KnownSchema } from './useKnownSchema'
import { useLoadedSchema } from './useLoadedSchema'

type Props = { contract: string; code: Code }

/** A contract's queries, from its schema where that has them, and otherwise from its code. */
export default function QueryPanel({ known, ...props }: Props & { known?: KnownSchema }) {
  return known ? <FromSchema {...props} known={known} /> : <FromCode {...props} />
}

function FromSchema({ known, ...props }: Props & { known: KnownSchema }) {
  const { schema, error } = useLoadedSchema(known.schema)
  if (schema?.types.query) return <QueryForm contract={props.contract} type={schema.types.query} />
  return (schema || error) && <FromCode {...props} />
}

function FromCode({ contract, code }: Props) {
  const { t } = useTranslation()
  const { type, error } = useInferredForm({ ...code, contract, kind: 'query' })
  if (type) return <QueryForm contract={contract} type={type} />
  return (
    <p className="muted">
      <SafeText>
        {error ? errorMessage(error) : t(type === null ? 'schemas.infer.noQueries' : 'schemas.infer.working')}
      </SafeText>
    </p>
  )
}
