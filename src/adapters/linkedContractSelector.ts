import { chainQuery } from '../state/chainQuery'
import { type Link, queryLinkedContract } from './queryLinkedContract'

export const linkedContractSelector = chainQuery(
  'linkedContract',
  ({ rpc }, link: Link) => queryLinkedContract(rpc, link),
  { isFinal: () => true },
)
