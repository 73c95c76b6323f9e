import { useEffect } from 'react'
import type { SchemaSource } from '../../core/chain/schemaSource'
import { registerSchemas } from './registry'

/** Offers the schemas that config.json lists. None is fetched until a form or card needs it. */
export function useConfigSchemas(sources: SchemaSource[] | undefined): void {
  useEffect(() => {
    const all = sources ?? []
    const schemas = all.map((source) => ({
      checksums: source.checksums,
      contract: source.contract,
      schema: () => Promise.all(all.filter((other) => isForSameCode(source, other)).map(fetchFile)),
    }))
    return registerSchemas('config.json', schemas)
  }, [sources])
}

function isForSameCode(a: SchemaSource, b: SchemaSource): boolean {
  return a.contract === b.contract && String(a.checksums?.toSorted()) === String(b.checksums?.toSorted())
}

async function fetchFile({ url }: SchemaSource): Promise<object> {
  const [response, { parseSchemaFile }] = await Promise.all([fetch(url), import('./model/readSchema')])
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`)
  return parseSchemaFile(url, new Uint8Array(await response.arrayBuffer())) as object
}
