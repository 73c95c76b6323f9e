import { useRecoilValue, waitForAllSettled } from 'recoil'
import { queryContractVersion } from '../../core/chain/wasm'
import { chainQuery } from '../../state/chainQuery'
import { useLocalAddress } from './useLookup'

const contractNameSelector = chainQuery(
  'contractName',
  async ({ rpc }, address: string) => (await queryContractVersion(rpc, address))?.contract ?? null,
  // A contract may yet be created at an empty address.
  { isFinal: (name) => name !== null },
)

/** Whether the contract gives itself one of these names. It suspends, and says false where the node cannot tell. */
export function useIsContract(address: string | undefined, ...names: string[]): boolean {
  const local = useLocalAddress(address)
  const [answer] = useRecoilValue(waitForAllSettled(local ? [contractNameSelector(local)] : []))
  return names.includes(answer?.valueMaybe() ?? '')
}
