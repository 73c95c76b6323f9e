import { t } from 'i18next'

/** A schema that cannot be used. The reason is the string `schemas.refused.<code>`. */
export class SchemaError extends Error {
  constructor(code: string, values: Record<string, unknown> = {}) {
    super(t(`schemas.refused.${code}`, { replace: values }))
  }
}
