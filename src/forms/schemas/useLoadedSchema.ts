import { useEffect, useState } from 'react'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { readSchema, type Schema } from './model/readSchema'
import type { ContractSchema } from './registry'

type Source = ContractSchema['schema']
type Loaded = { schema?: Schema; error?: string }

/** Every card of one contract shares one fetch. */
const loading = new WeakMap<Source, Promise<Schema>>()

/** Empty while the schema loads. */
export function useLoadedSchema(source: Source): Loaded {
  const [result, setResult] = useState<Loaded & { source: Source }>()

  useEffect(() => {
    let isCurrent = true
    const schema = loading.get(source) ?? load(source)
    loading.set(source, schema)
    schema.then(
      (loaded) => isCurrent && setResult({ source, schema: loaded }),
      (error) => {
        loading.delete(source)
        if (isCurrent) setResult({ source, error: errorMessage(error) })
      },
    )
    return () => void (isCurrent = false)
  }, [source])

  return result?.source === source ? result : {}
}

async function load(source: Source): Promise<Schema> {
  return readSchema(typeof source === 'function' ? await (source as () => unknown)() : source)
}
