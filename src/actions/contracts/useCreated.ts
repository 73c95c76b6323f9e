import { useOptional } from '../../state/useOptional'
import { createdAddresses, createdContractsSelector, instantiations } from './instantiate/createdAddresses'
import { useExecution } from '../../actionBase/execution'
import { useActionOptions } from '../../actionBase/useActions'

/**
 * Once the card's message is executed: the address of the contract that it created, or each that it may be.
 */
export function useCreated(): string[] | undefined {
  const { address } = useActionOptions()
  const execution = useExecution()
  const contracts = useOptional(execution && createdContractsSelector(instantiations(execution.events)))
  return execution && contracts && createdAddresses(contracts, address, execution.msgs, execution.position)
}
