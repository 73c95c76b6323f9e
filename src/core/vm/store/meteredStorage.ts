import { fromByteString, toByteString } from '../sdk/bytes'
import type { Context } from '../sdk/context'
import { GAS } from '../sdk/gas'
import type { Storage } from '../bytecode/ContractCode'
import { LAST } from './Store'

/** The part of the store under `prefix`, charging gas for each access. */
export function meteredStorage({ store, gas }: Context, prefix: string): Storage {
  const fullKey = (key: Uint8Array) => prefix + toByteString(key)
  return {
    get(key) {
      const value = store.get(fullKey(key))
      gas.consume(GAS.read, 'ReadFlat')
      gas.consume(GAS.readByte * (key.length + (value?.length ?? 0)), 'ReadPerByte')
      return value
    },
    set(key, value) {
      gas.consume(GAS.write, 'WriteFlat')
      gas.consume(GAS.writeByte * (key.length + value.length), 'WritePerByte')
      store.set(fullKey(key), value)
    },
    remove(key) {
      gas.consume(GAS.remove, 'Delete')
      store.set(fullKey(key), undefined)
    },
    *scan(start, end, order) {
      const keys = store.keys(start ? fullKey(start) : prefix, end ? fullKey(end) : prefix + LAST, order)
      for (const key of keys) {
        const value = store.get(key)
        if (!value) continue
        gas.consume(GAS.iterate + GAS.readByte * (key.length + value.length), 'ValuePerByte')
        yield [fromByteString(key.slice(prefix.length)), value]
      }
    },
  }
}
