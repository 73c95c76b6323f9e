import { useRecoilValue } from 'recoil'
import { traitsOf } from '../../../core/chain/traits'
import { chainQuery } from '../../../state/chainQuery'
import { useIsThisChain } from '../../lookups/useLocal'
import { type ActionOptions, ActionOptionsContextType } from '../../../actionBase/types'
import type { IbcTransferData } from './spec'

const relayerFeesSelector = chainQuery(
  'relayerFees',
  async ({ rpc }, areDue: boolean) =>
    areDue ? (await import('../../../core/chain/ibc')).queryRelayerFees(rpc) : null,
  { isFinal: () => true },
)

/** The least fees that the chain takes from a contract, where it takes any. It may suspend. */
export function useRelayerFees({ chainId, context }: ActionOptions): Partial<IbcTransferData> {
  const isContract = context.type === ActionOptionsContextType.Dao
  const areDue = useIsThisChain() && isContract && traitsOf(chainId).contractsPayRelayers === true
  const fees = useRecoilValue(relayerFeesSelector(areDue))
  return fees ? { dialect: 'neutron', ...fees } : {}
}
