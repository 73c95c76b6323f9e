import type { TFunction } from 'i18next'
import type { Json } from '../../core/cosmos/json'
import { readValue } from '../../core/fork/changes/readValue'
import { knownName } from '../../core/fork/changes/storageText'
import { StoredValue } from '../rehearsal/StoredValue'

/** A field goes by its name on the wire where Docket has no words for it. */
export function fieldLabel(t: TFunction, path: string[]): string {
  // Drop the threshold's kind from the label: it is the same before and after if the path goes through it.
  const named = path[0] === 'threshold' && path.length > 2 ? path.slice(2) : path
  return named.map((name) => knownName({ t }, name) ?? name).join(' › ')
}

type Props = { name?: string; value: Json | undefined; contract?: string }

/** A value of a contract's config, in words where its shape is a known one. Nothing in it is left out. */
export function FieldValue({ name = '', value, contract }: Props) {
  return <StoredValue value={readValue(value, { contract, path: [name] })} />
}
