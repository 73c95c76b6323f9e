import { toBase64 } from '@cosmjs/encoding'
import { traitsOf } from '../../core/chain/traits'
import { type CosmosMsg, makeWasmMessage } from '../../core/cosmos/cosmosMsg'
import { predictAddress } from '../../core/cosmos/predictAddress'
import { coreInstantiateMsg, labelOf } from './coreInstantiateMsg'
import type { DaoForm } from './daoForm'

type Creation = {
  chainId: string
  creator: string
  codeIds: Record<string, number>
  coreChecksum: string
  salt: Uint8Array
}

/**
 * One transaction that creates the DAO and makes it its own wasm admin. The admin is handed
 * over, and not named at once, so that on a chain that derives addresses otherwise it all
 * fails and leaves no DAO with a wrong admin.
 */
export function creationMsgs(form: DaoForm, creation: Creation): CosmosMsg[] {
  const { creator, codeIds, salt } = creation
  const address = createdAddress(creation)
  const instantiate2 = {
    admin: creator,
    code_id: codeIds['dao-dao-core'],
    label: labelOf(form),
    msg: coreInstantiateMsg(form, codeIds),
    funds: [],
    salt: toBase64(salt),
  }
  return [
    makeWasmMessage({ wasm: { instantiate2 } }),
    { wasm: { update_admin: { contract_addr: address, admin: address } } },
  ]
}

export function createdAddress({ chainId, creator, coreChecksum, salt }: Creation): string {
  return predictAddress(coreChecksum, creator, salt, traitsOf(chainId).contractAddressBytes)
}
