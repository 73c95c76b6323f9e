import type { Client } from '../chain/client'
import { nullWhen } from '../chain/errors'
import { moduleQuery, textAt } from '../chain/moduleQuery'
import { bytesField } from '../chain/protobuf'
import { queryToken } from '../chain/tokens'
import { queryContractInfo } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { lookUpDao } from '../daos/lookUpDao'
import { moduleAccounts } from '../names/moduleAccounts'
import type { Recipient } from './Abroad'

/** What is at an address of the far chain. `isOurContract` is asked only about a contract. */
export async function queryRecipient(
  { chain, rpc }: Client,
  address: string,
  isOurContract: () => Promise<boolean>,
): Promise<Recipient> {
  if (!isAddress(address, chain.bech32Prefix)) return { kind: 'foreign' }
  const [answer, contract] = await Promise.all([
    nullWhen(['notFound'], moduleQuery(rpc, '/cosmos.auth.v1beta1.Query/Account', { 1: address })),
    nullWhen(['unsupported'], queryContractInfo(rpc, address)),
  ])
  const account = answer && bytesField(answer, 1)
  // A module's account is made only when it is first needed, and is blocked before that too.
  const name =
    account && textAt(account, 1).endsWith('.ModuleAccount')
      ? textAt(account, 2, 2)
      : moduleAccounts(chain.bech32Prefix).get(address)
  if (name !== undefined) return { kind: 'module', name }

  if (contract) {
    if (await isOurContract()) return { kind: 'ours' }
    const [{ symbol }, { dao }] = await Promise.all([
      queryToken(rpc, chain, { type: 'cw20', denom: address }),
      lookUpDao(rpc, address),
    ])
    return { kind: symbol !== null ? 'token' : dao ? 'dao' : 'contract' }
  }
  const isLong = address.length - chain.bech32Prefix.length > 50
  const isKeyless = isLong && (!account || textAt(account, 1).endsWith('.BaseAccount'))
  return { kind: isKeyless ? 'absent' : account ? 'account' : 'unused' }
}
