import * as z from 'zod/mini'

const text = z.string().check(z.minLength(1, 'must not be empty'))
const checksum = z.string().check(z.regex(/^[0-9a-f]{64}$/i, 'must be a SHA-256 in 64 hex digits'))

/** A contract schema that the deployment's config points to, and the code that it describes. */
export const schemaSourceSchema = z
  .object({
    /**
     * The URL may be relative to the config file. Several entries for the same code are merged, so each
     * message can have its own file.
     */
    url: text,
    checksums: z.optional(z.array(checksum)),
    contract: z.optional(text),
  })
  .check(
    z.refine(({ checksums, contract }) => checksums?.length || contract, 'needs "checksums" or "contract"'),
  )

export type SchemaSource = z.output<typeof schemaSourceSchema>
