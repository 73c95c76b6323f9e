import { t } from 'i18next'
import { revealInvisible } from '../../core/cosmos/invisible'
import type { Fault } from './model/faults'
import type { Schema } from './model/readSchema'
import { pathText, type SchemaType } from './model/SchemaType'
import type { KnownSchema } from './useKnownSchema'

const MAX_SUMMARY = 400

export function describeFault({ path, message }: Fault): string {
  return path.length === 0 ? message : `${revealInvisible(pathText(path))}: ${message}`
}

/** Says where a schema came from, since it is only that source's claim. */
export function describeOrigin({ name }: Schema, { source, byName }: KnownSchema): string {
  const origin = source === undefined ? 'own' : byName ? 'byName' : 'registered'
  const schema = name ? t('schemas.named', { name }) : t('schemas.unnamed')
  return revealInvisible(t(`schemas.origin.${origin}`, { schema, source }))
}

/** The first paragraph of a type's documentation. */
export function summaryOf({ description = '' }: SchemaType): string {
  const [first = ''] = description.trim().split(/\n\s*\n/)
  return first.length > MAX_SUMMARY ? `${first.slice(0, MAX_SUMMARY)}…` : first
}
