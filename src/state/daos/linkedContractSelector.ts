import { chainQuery } from '../chainQuery'
import { type Link, queryLinkedContract } from '../../core/daos/queryLinkedContract'

export const linkedContractSelector = chainQuery(
  'linkedContract',
  ({ rpc }, link: Link) => queryLinkedContract(rpc, link),
  { isFinal: () => true },
)
