import { type ContractVersion, supports } from '../../core/cosmos/contractVersion'
import type { Slot } from '../../core/read/Field'
import type { Template } from '../../core/read/Shape'
import { byField, wasmExecute } from '../../core/read/templates'
import { wire } from '../../core/read/wire'

/**
 * The field that holds an item's value. Both spellings are read, since an upgraded DAO keeps
 * its old proposals.
 */
export function valueKeyField(version: ContractVersion) {
  return supports(version, 'setItemValue') ? wire.oneOf('value', 'addr') : wire.oneOf('addr', 'value')
}

export function setItem(dao: string, valueKey: Slot, key: Template, value: Template): Template {
  return wasmExecute(dao, {
    set_item: byField(valueKey, { value: { key, value }, addr: { key, addr: value } }),
  })
}

export function removeItem(dao: string, key: Template): Template {
  return wasmExecute(dao, { remove_item: { key } })
}
