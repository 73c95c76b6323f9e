import type { TFunction } from 'i18next'
import { errorMessage } from '../cosmos/errorMessage'
import { JsonError } from '../cosmos/json'
import { MSG_KINDS } from '../cosmos/msgShape'
import { ShapeError } from '../cosmos/readMessages'

/** Says where typed JSON goes wrong, in the reader's language. */
export function describeInputError(error: unknown, t: TFunction): string {
  if (error instanceof JsonError) {
    return t('validation.json', { line: error.line, column: error.column, reason: error.reason })
  }
  if (error instanceof ShapeError) {
    const { path, expected } = error.fault
    return t('validation.shape', {
      where: path || t('validation.topLevel'),
      expected: t(`validation.expected.${expected}`, { kinds: MSG_KINDS.join(', ') }),
    })
  }
  return errorMessage(error)
}
