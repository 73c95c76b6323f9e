import { useEffect } from 'react'
import type { SchemaSource } from '../../chain/schemaSource'
import { registerSchemas } from './registry'

/** Offers the schemas that config.json lists. None is fetched until a form or card needs it. */
export function useConfigSchemas(sources: SchemaSource[] | undefined): void {
  useEffect(() => {
    const schemas = (sources ?? []).map(({ url, ...code }) => ({
      ...code,
      schema: () => Promise.all([url].flat().map(fetchFile)),
    }))
    return registerSchemas('config.json', schemas)
  }, [sources])
}

async function fetchFile(url: string): Promise<object> {
  const [response, { parseSchemaFile }] = await Promise.all([fetch(url), import('./model/readSchema')])
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`)
  return parseSchemaFile(url, new Uint8Array(await response.arrayBuffer())) as object
}
