import { MsgExecuteContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { NodeError } from '../../chain/errors'
import { textAt } from '../../chain/moduleQuery'
import { bytesField, bytesFields } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { search, TXS } from '../../chain/search'
import { normalizeAddress } from '../../cosmos/address'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { fromBase64, toBase64 } from '../../vm/sdk/bytes'

const MOST_TRANSACTIONS = 8
const MOST_CALLS = 10

type RecentCall = { sender: string; msg: CosmosMsg }

/**
 * The contract calls of each of the latest transactions that reached `contract`, directly or through another
 * one. Null where the node keeps no index.
 */
export async function queryRecentCalls(rpc: Rpc, contract: string): Promise<RecentCall[][] | null> {
  const found = await search(rpc, TXS, `execute._contract_address='${contract}'`, { most: MOST_TRANSACTIONS })
  if (found?.lack === 'refused') throw new NodeError(`The node did not give all recent calls of ${contract}`)
  return found && found.items.map(({ signed }) => callsIn(signed))
}

function callsIn(signed: string): RecentCall[] {
  const messages = bytesFields(bytesField(fromBase64(signed), 1), 1)
  return messages
    .filter((any) => textAt(any, 1) === MsgExecuteContract.typeUrl)
    .slice(0, MOST_CALLS)
    .map((any) => {
      const { sender, contract, msg, funds } = MsgExecuteContract.decode(bytesField(any, 2))
      const execute = {
        contract_addr: contract,
        msg: toBase64(msg),
        funds: funds.map(({ denom, amount }) => ({ denom, amount })),
      }
      return { sender: normalizeAddress(sender), msg: { wasm: { execute } } }
    })
}
