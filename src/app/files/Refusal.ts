import type { TFunction } from 'i18next'
import { describeInputError } from '../../ui/describeInputError'

/** A file, link or table that cannot be read. Its words are the string `refusal.<code>`. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    readonly values: Record<string, string | number> = {},
  ) {
    super(code)
  }
}

export function describeRefusal(error: unknown, t: TFunction): string {
  return error instanceof Refusal
    ? t(`refusal.${error.code}`, { replace: error.values })
    : describeInputError(error, t)
}
