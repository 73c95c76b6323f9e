import { eventAttribute } from '../../../core/chain/events'
import type { TxEvent } from '../../../core/chain/transactions'
import { queryContractInfo } from '../../../core/chain/wasm'
import type { CosmosMsg } from '../../../core/cosmos/cosmosMsg'
import { jsonAt, wholeNumberDigits } from '../../../core/cosmos/json'
import { chainQuery } from '../../../state/chainQuery'

type Instantiation = { address: string; codeId: string }
type CreatedContract = Instantiation & { creator?: string; label?: string }

/** A contract's own events are all of a type that starts with `wasm`, so none can fake one of these. */
export function instantiations(events: TxEvent[]): Instantiation[] {
  return events
    .filter((event) => event.type === 'instantiate')
    .map((event) => ({
      address: eventAttribute(event, '_contract_address') ?? '',
      codeId: eventAttribute(event, 'code_id') ?? '',
    }))
}

export const createdContractsSelector = chainQuery(
  'createdContracts',
  ({ rpc }, created: Instantiation[]) =>
    Promise.all(
      created.map(async (contract): Promise<CreatedContract> => {
        const info = await queryContractInfo(rpc, contract.address)
        return { ...contract, creator: info?.creator, label: info?.label }
      }),
    ),
  // An answer from just before the transaction, or from a node that lags, does not know the contract yet.
  { isFinal: (contracts) => contracts.every(({ creator }) => creator !== undefined) },
)

/**
 * The address that the message at `position` created. Events do not say which message caused them, so
 * contracts are matched by creator, code and label, and identical ones by their order. If the sender created
 * another identical one by another route, every candidate is given.
 */
export function createdAddresses(
  contracts: CreatedContract[],
  sender: string,
  msgs: CosmosMsg[],
  position: number,
) {
  const identities = msgs.map((msg) => ({
    codeId: wholeNumberDigits(jsonAt(msg, 'wasm', 'instantiate', 'code_id')),
    label: jsonAt(msg, 'wasm', 'instantiate', 'label'),
  }))
  const wanted = identities[position]
  const isAlike = ({ codeId, label }: { codeId?: string; label?: unknown }) =>
    codeId === wanted?.codeId && label === wanted?.label

  const candidates = contracts.filter((contract) => contract.creator === sender && isAlike(contract))
  const addresses = candidates.map((contract) => contract.address)
  if (addresses.length !== identities.filter(isAlike).length) return addresses
  const rank = identities.slice(0, position).filter(isAlike).length
  return addresses.slice(rank, rank + 1)
}
