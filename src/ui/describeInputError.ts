import type { TFunction } from 'i18next'
import { errorMessage } from '../core/cosmos/errorMessage'
import { JsonError, MAX_JSON_DEPTH } from '../core/cosmos/json'
import { LimitError, LIMITS } from '../core/cosmos/limits'
import { MSG_KINDS } from '../core/cosmos/msgShape'
import { ShapeError } from '../core/cosmos/readMessages'

/** Says why typed or uploaded input is refused, in the reader's language. */
export function describeInputError(error: unknown, t: TFunction): string {
  if (error instanceof LimitError) return t(`limits.${error.limit}`, { max: LIMITS[error.limit] })
  if (error instanceof JsonError) {
    if (error.kind === 'tooDeep') return t('limits.jsonDepth', { max: MAX_JSON_DEPTH, line: error.line })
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
