import { moduleQuery, textAt } from '../../core/chain/moduleQuery'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { queryContractInfo } from '../../core/chain/wasm'
import { addressPrefix, isAddress } from '../../core/cosmos/address'
import { validatorPrefix } from '../../core/cosmos/validatorAddress'
import type { Dao } from '../../core/daos/types'
import { queryDaoNames } from '../../core/names/daoNames'
import { chainQuery } from '../chainQuery'
import { nullIfAbsent } from '../../core/chain/errors'

export const daoNamesSelector = chainQuery('daoNames', (client, dao: Dao) => queryDaoNames(client, dao))

/** The characters of a 32-byte address after its prefix. */
const CONTRACT_LENGTH = 59

export function isContractLength(address: string, prefix: string): boolean {
  return address.length === prefix.length + CONTRACT_LENGTH && isAddress(address, prefix)
}

/** False for an account's address, which spares a payroll one query for each recipient. */
export function mayHaveLabel(address: string, prefix: string): boolean {
  return (
    isContractLength(address, prefix) ||
    (addressPrefix(address) === validatorPrefix(prefix) && isAddress(address))
  )
}

/** What a contract or a validator calls itself. */
export const labelSelector = chainQuery(
  'label',
  async ({ rpc, chain }, address: string) =>
    addressPrefix(address) === chain.bech32Prefix
      ? ((await queryContractInfo(rpc, address))?.label ?? '')
      : ((await nullIfAbsent(queryMoniker(rpc, address))) ?? ''),
  // An empty label is not final, since a proposal may be about to create the contract.
  { isFinal: (label) => label !== '' },
)

async function queryMoniker(rpc: Rpc, validator: string): Promise<string> {
  return textAt(await moduleQuery(rpc, '/cosmos.staking.v1beta1.Query/Validator', { 1: validator }), 1, 7, 1)
}
