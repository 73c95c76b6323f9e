import { useSyncExternalStore } from 'react'

/** What `cargo schema` wrote, parsed: its one file, or a list of its files where it writes one for each message. */
export type SchemaFiles = object | object[]

/** A contract's schema, and the code that it describes. */
export type ContractSchema = {
  /** SHA-256 checksums of the code, in hex. */
  checksums?: string[]
  /** The name that the contract gives itself, such as `cw20-base`. It is tried where no checksum matches. */
  contract?: string
  /** A function is called only once the schema is needed. */
  schema: SchemaFiles | (() => Promise<SchemaFiles>)
}

export type RegisteredSchema = ContractSchema & { source: string }

let registered: RegisteredSchema[] = []
const listeners = new Set<() => void>()

/** Offers schemas to every form and card, which name `source` as their origin. Gives the function that withdraws them. */
export function registerSchemas(source: string, schemas: readonly ContractSchema[]): () => void {
  const added = schemas.map((schema) => ({ ...schema, source }))
  publish([...registered, ...added])
  return () => publish(registered.filter((schema) => !added.includes(schema)))
}

export function useRegisteredSchemas(): RegisteredSchema[] {
  return useSyncExternalStore(subscribe, () => registered)
}

function publish(schemas: RegisteredSchema[]): void {
  registered = schemas
  listeners.forEach((listener) => listener())
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}
