import * as z from 'zod/mini'

/** A contract schema that the deployment's config points to. */
export const schemaSourceSchema = z.object({ url: z.string() })
