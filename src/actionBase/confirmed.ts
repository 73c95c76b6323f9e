import { constSelector, type RecoilValue, selectorFamily, useRecoilValue, waitForAllSettled } from 'recoil'
import { queryPredictedAddress } from '../core/chain/queryPredictedAddress'
import { type Json, parseJson, stringifyJson } from '../core/cosmos/json'
import type { Scope } from '../core/read/ActionSpec'
import { chainScope, scopeAt } from '../core/read/chainScope'
import { chainQuery } from '../state/chainQuery'
import { useDisplay } from '../ui/DisplayContext'

const contractNameSelector = chainQuery(
  'contractName',
  ({ rpc }, address: string) => chainScope(rpc).contractName(address),
  // An empty name is not final, since a contract may yet be created at the address.
  { isFinal: (name) => name !== '' },
)

const answerSelector = chainQuery('confirmingAnswer', ({ rpc }, [contract, msg]: [string, Json]) =>
  chainScope(rpc).query(contract, msg),
)

export const predictedAddressSelector = chainQuery(
  'predictedAddress',
  ({ rpc }, { codeId, creator, salt }: { codeId: string; creator: string; salt: string }) =>
    queryPredictedAddress(rpc, codeId, creator, salt),
  { isFinal: (address) => address !== null },
)

type Confirm<Data> = (data: Data, scope: Scope) => Promise<boolean>

const families = new WeakMap<Confirm<never>, ReturnType<typeof familyOf>>()
let count = 0

function familyOf<Data>(confirm: Confirm<Data>) {
  return selectorFamily<boolean, [data: string, prefix: string]>({
    key: `confirmed/${count++}`,
    cachePolicy_UNSTABLE: { eviction: 'most-recent' },
    get:
      ([data, prefix]) =>
      async ({ get }) => {
        // Read through `waitForAllSettled`, since Recoil otherwise ends the selector as soon
        // as a dependency fails.
        const ask = async <T>(query: RecoilValue<T>) => get(waitForAllSettled([query]))[0].getValue()
        const scope = scopeAt(prefix, {
          contractName: (address) => ask(contractNameSelector(address)),
          query: (contract, msg) => ask(answerSelector([contract, msg])),
          predictAddress: (codeId, creator, salt) => ask(predictedAddressSelector({ codeId, creator, salt })),
        })
        try {
          return (await confirm(parseJson(data) as Data, scope)) === true
        } catch (thrown) {
          if (thrown instanceof Promise) throw thrown
          return false
        }
      },
  })
}

/**
 * What a spec's `confirm` says of `data`, on the chain with this prefix. False where the node cannot tell.
 */
export function confirmedSelector<Data>(confirm: Confirm<Data>, data: Data, prefix: string) {
  const family = families.get(confirm) ?? familyOf(confirm)
  families.set(confirm, family)
  return family([stringifyJson(data), prefix])
}

/** `confirmedSelector` as a hook. It suspends. */
export function confirmingHook<Data>(confirm: Confirm<Data>) {
  return function useConfirmed(data: Data | undefined): boolean {
    const { bech32Prefix } = useDisplay()
    const asked = data ? confirmedSelector(confirm, data, bech32Prefix) : constSelector(false)
    return useRecoilValue(asked)
  }
}
