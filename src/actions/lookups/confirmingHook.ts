import { constSelector, selectorFamily, useRecoilValue, waitForAllSettled } from 'recoil'
import { type Json, parseJson, stringifyJson } from '../../core/cosmos/json'
import type { Scope } from '../../core/read/ActionSpec'
import { chainScope, scopeAt } from '../../core/read/chainScope'
import { chainQuery } from '../../state/chainQuery'
import { useDisplay } from '../../ui/DisplayContext'

const contractNameSelector = chainQuery(
  'contractName',
  ({ rpc }, address: string) => chainScope(rpc).contractName(address),
  // A contract may yet be created at an empty address.
  { isFinal: (name) => name !== '' },
)

const answerSelector = chainQuery('confirmingAnswer', ({ rpc }, [contract, msg]: [string, Json]) =>
  chainScope(rpc).query(contract, msg),
)

type Confirm<Data> = (data: Data, scope: Scope) => Promise<boolean>

const hooks = new WeakMap<Confirm<never>, (data: unknown) => boolean>()
let count = 0

/** A spec's `confirm` as a hook. It suspends, and says false where the node cannot tell. */
export function confirmingHook<Data>(confirm: Confirm<Data>): (data: Data | undefined) => boolean {
  const hook = hooks.get(confirm) ?? makeHook(confirm)
  hooks.set(confirm, hook)
  return hook
}

function makeHook<Data>(confirm: Confirm<Data>) {
  const confirmedSelector = selectorFamily<boolean, [data: string, prefix: string]>({
    key: `confirmed/${count++}`,
    cachePolicy_UNSTABLE: { eviction: 'most-recent' },
    get:
      ([data, prefix]) =>
      ({ get }) =>
        confirm(
          parseJson(data) as Data,
          scopeAt(prefix, {
            contractName: async (address) => get(contractNameSelector(address)),
            query: async (contract, msg) => get(answerSelector([contract, msg])),
          }),
        ),
  })
  return function useConfirmed(data: unknown): boolean {
    const { bech32Prefix } = useDisplay()
    const asked = data ? confirmedSelector([stringifyJson(data), bech32Prefix]) : constSelector(false)
    return useRecoilValue(waitForAllSettled([asked]))[0].valueMaybe() === true
  }
}
