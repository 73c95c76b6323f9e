import { readStored } from '../../core/fork/changes/readStorage'
import { toStored } from '../../core/fork/changes/readChanges'
import { fromBase64, toHex } from '../../core/vm/sdk/bytes'
import { LongList } from '../../ui/LongList'
import { StoredLabel, StoredValue } from '../rehearsal/StoredValue'

/** `key` and `value` are base64. `known` addresses are also found where a key joins them to other bytes. */
type Props = { contract: string; entries: { key: string; value: string }[]; step: number; known?: string[] }

/** Entries of a contract's storage, in words. */
export function StoredEntries({ contract, entries, step, known }: Props) {
  return (
    <div className="stored-entries">
      <LongList items={entries} step={step}>
        {({ key, value }) => {
          const read = readStored(
            { contract, key: toHex(fromBase64(key)), value: toStored(fromBase64(value)) },
            { known },
          )
          return (
            <li key={key}>
              <div className="stored-name">
                <StoredLabel label={read.label} />
              </div>
              <StoredValue value={read.value} />
            </li>
          )
        }}
      </LongList>
    </div>
  )
}
