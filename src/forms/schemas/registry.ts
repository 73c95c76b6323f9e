import { createStore } from '../../core/createStore'
import { useStore } from '../../state/useStore'

/**
 * What `cargo schema` wrote, parsed: its one file, or a list of its files where it writes one
 * for each message.
 */
type SchemaFiles = object | object[]

/** A contract's schema, and the code that it describes. */
export type ContractSchema = {
  /** SHA-256 checksums of the code, in hex. */
  checksums?: string[]
  /** The name that the contract gives itself, such as `cw20-base`. It is tried where no checksum matches. */
  contract?: string
  /** A function is called only once the schema is needed. */
  schema: SchemaFiles | (() => Promise<SchemaFiles>)
}

type RegisteredSchema = ContractSchema & { source: string }

const registered = createStore<RegisteredSchema[]>(() => [])

/**
 * Offers schemas to every form and card, which name `source` as their origin. Gives the
 * function that withdraws them.
 */
export function registerSchemas(source: string, schemas: readonly ContractSchema[]): () => void {
  const added = schemas.map((schema) => ({ ...schema, source }))
  registered.set([...registered.get(), ...added])
  return () => registered.set(registered.get().filter((schema) => !added.includes(schema)))
}

export const useRegisteredSchemas = () => useStore(registered)
