import type { TFunction } from 'i18next'
import { Refusal, type Remark } from '../../core/formats/Refusal'
import { describeInputError } from '../../ui/describeInputError'

export function describeRemark({ key, values = {}, row }: Remark, t: TFunction): string {
  const text = t(key, { replace: values, count: typeof values.count === 'number' ? values.count : undefined })
  return row === undefined ? text : `${t('payments.row', { row })}: ${text}`
}

/** Says why an input was refused, with one more line for each fault inside it. */
export function describeRefusal(error: unknown, t: TFunction): string {
  if (!(error instanceof Refusal)) return describeInputError(error, t)
  return [error.remark, ...error.details].map((remark) => describeRemark(remark, t)).join('\n')
}
