import { isAddress } from '../../cosmos/address'
import { jsonAt } from '../../cosmos/json'
import { integerAt, textAt } from '../../cosmos/readJson'
import { toBytes, toText } from '../../vm/sdk/bytes'
import { findCode } from '../../vm/wasm/codes'
import { contracts as records } from '../../vm/wasm/contracts'
import { queryRaw } from '../../vm/wasm/querier'
import { valueOf } from '../changes/values'
import type { Fork, World } from '../Fork'
import type { Call, Observation } from '../Rehearsal'
import { fieldsOf } from '../run/describeCall'
import { knownRelease } from './knownReleases'

type Described = Pick<Observation, 'contracts' | 'codes'>

/**
 * Describes the contracts and code that these calls reach, each from the first of `worlds` in
 * which it exists.
 */
export function describeContracts(fork: Fork, worlds: World[], calls: Call[]): Promise<Described> {
  return fork.settle(() => {
    const contexts = worlds.map((world) => fork.context(world))
    const { contracts, codes }: Described = { contracts: {}, codes: {} }
    const addCode = (id: bigint | number | undefined) => {
      const found = id !== undefined && id < 2n ** 64n ? contexts.map((one) => findCode(one, id)) : []
      const code = found.find(Boolean)
      if (!code) return
      codes[code.id] = {
        checksum: code.checksum,
        uploader: code.creator,
        release: knownRelease(code, fork.chain.codeIds),
        ...(!found[0] && { isNew: true }),
      }
    }

    for (const { uploaded } of calls) if (uploaded) addCode(BigInt(uploaded))
    for (const { msg, target } of calls.filter((call) => jsonAt(call.msg, 'wasm'))) {
      addCode(integerAt(fieldsOf(msg), 'code_id') ?? integerAt(fieldsOf(msg), 'new_code_id'))
      if (!target || Object.hasOwn(contracts, target) || !isAddress(target, fork.prefix)) continue
      const context = contexts.find((one) => records.get(one, target))
      const record = context && records.get(context, target)
      if (!record) continue
      const stated = valueOf({ text: toText(queryRaw(context, target, toBytes('contract_info'))) })
      addCode(record.codeId)
      contracts[target] = {
        label: record.label,
        codeId: String(record.codeId),
        admin: record.admin || undefined,
        name: textAt(stated, 'contract')?.replace(/^crates\.io:/, ''),
        version: textAt(stated, 'version'),
        isNew: context !== contexts[0],
      }
    }
    return { contracts, codes }
  })
}
