import { waitForAllSettled } from 'recoil'
import { queryContractInfo } from '../../core/chain/wasm'
import { FIRST_ITEM, queryStatePage } from '../../core/fork/store/queryStatePage'
import { toBase64 } from '../../core/vm/sdk/bytes'
import { chainQuery, SIGNAL } from '../../state/chainQuery'
import { nativeBalancesSelector } from '../../state/tokens'
import { useOptional } from '../../state/useOptional'

const ENTRIES_WATCHED = 40

const recordSignal = chainQuery(
  'contractSignal',
  ({ rpc }, address: string) => queryContractInfo(rpc, address),
  SIGNAL,
)

const storageSignal = chainQuery(
  'storageSignal',
  async ({ rpc }, { address, key }: { address: string; key: string }) => {
    const { entries } = await queryStatePage(rpc, address, {
      key,
      order: 'ascending',
      limit: ENTRIES_WATCHED,
    })
    return entries.map(([own, value]) => [own, toBase64(value)])
  },
  SIGNAL,
)

/** Makes the page follow a contract's code and admin, its coins, its settings and the start of its maps. */
export function FollowContract({ address }: { address: string }): null {
  const storage = ['', FIRST_ITEM].map((key) => storageSignal({ address, key }))
  useOptional(waitForAllSettled([recordSignal(address), nativeBalancesSelector({ address }), ...storage]))
  return null
}
