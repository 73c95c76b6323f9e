import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth'
import { QueryAccountRequest, QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query'
import * as proto from 'cosmjs-types/cosmos/bank/v1beta1/query'
import { PubKey } from 'cosmjs-types/cosmos/crypto/secp256k1/keys'
import type { Coin } from '../../core/cosmos/coin'
import { accounts } from '../../core/vm/bank/accounts'
import { allBalances, balanceOf, supplyOf, totalSupply } from '../../core/vm/bank/bank'
import { normalizeAddress } from '../../core/vm/sdk/address'
import { fromBase64 } from '../../core/vm/sdk/bytes'
import { messageOf } from '../../core/vm/sdk/errors'
import { DEVNET } from '../platform'
import { paginate, route, StatusError } from './queryRoute'
import { DENOM } from '../../core/cosmos/token'

const denomOf = (coin: Coin) => coin.denom

export const bankRoutes = {
  '/cosmos.auth.v1beta1.Query/Account': route(
    QueryAccountRequest,
    QueryAccountResponse,
    (context, request) => {
      const address = normalizeAddress(request.address, DEVNET.prefix)
      const account = accounts.get(context, address)
      if (!account) throw new StatusError('NotFound', `account ${address} not found`)
      const key = account.publicKey && PubKey.encode({ key: fromBase64(account.publicKey) }).finish()
      const value = BaseAccount.encode({
        address,
        pubKey: key ? { typeUrl: PubKey.typeUrl, value: key } : undefined,
        accountNumber: BigInt(account.accountNumber),
        sequence: BigInt(account.sequence),
      }).finish()
      return { account: { typeUrl: BaseAccount.typeUrl, value } }
    },
  ),

  '/cosmos.bank.v1beta1.Query/Balance': route(
    proto.QueryBalanceRequest,
    proto.QueryBalanceResponse,
    (context, { address, denom }) => ({
      balance: balanceOf(context, readAddress(address), readDenom(denom)),
    }),
  ),

  '/cosmos.bank.v1beta1.Query/AllBalances': route(
    proto.QueryAllBalancesRequest,
    proto.QueryAllBalancesResponse,
    (context, request) => {
      const held = allBalances(context, readAddress(request.address))
      const [balances, pagination] = paginate(held, denomOf, request.pagination)
      return { balances, pagination }
    },
  ),

  '/cosmos.bank.v1beta1.Query/SupplyOf': route(
    proto.QuerySupplyOfRequest,
    proto.QuerySupplyOfResponse,
    (context, { denom }) => ({ amount: supplyOf(context, readDenom(denom)) }),
  ),

  '/cosmos.bank.v1beta1.Query/TotalSupply': route(
    proto.QueryTotalSupplyRequest,
    proto.QueryTotalSupplyResponse,
    (context, request) => {
      const [supply, pagination] = paginate(totalSupply(context), denomOf, request.pagination)
      return { supply, pagination }
    },
  ),

  // Genesis gives no denom any metadata, and no message here can add it.
  '/cosmos.bank.v1beta1.Query/DenomMetadata': route(
    proto.QueryDenomMetadataRequest,
    proto.QueryDenomMetadataResponse,
    (_context, { denom }) => {
      throw new StatusError('NotFound', `client metadata for denom ${readDenom(denom)}`)
    },
  ),

  '/cosmos.bank.v1beta1.Query/DenomsMetadata': route(
    proto.QueryDenomsMetadataRequest,
    proto.QueryDenomsMetadataResponse,
    () => ({ metadatas: [], pagination: { nextKey: new Uint8Array(), total: 0n } }),
  ),
}

function readAddress(address: string): string {
  try {
    return normalizeAddress(address, DEVNET.prefix)
  } catch (error) {
    throw new StatusError('InvalidArgument', `invalid address: ${messageOf(error)}`)
  }
}

function readDenom(denom: string): string {
  if (!DENOM.test(denom)) throw new StatusError('InvalidArgument', `invalid denom: ${denom}`)
  return denom
}
