import { nullIfAbsent } from '../chain/errors'
import { queryInterchainAccount } from '../chain/ibc'
import { askContract } from '../chain/wasm'
import { jsonAt } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { callsIn, type Executed } from './calls'
import type { RemoteAccount } from './Ours'
import type { Search } from './Search'

/** The accounts on other chains that executed proposals opened or used. */
export async function queryRemoteAccounts(
  { prefix, attempt }: Search,
  dao: string,
  executed: Executed[],
): Promise<RemoteAccount[]> {
  const calls = executed.flatMap(({ msgs }) => callsIn(msgs, prefix))
  const notes = calls.flatMap(({ target, method, args }) =>
    target && method === 'execute' && jsonAt(args, 'timeout_seconds') !== undefined ? target : [],
  )
  const connections = calls.flatMap(({ method, args }) =>
    method.endsWith('.controller.v1.MsgRegisterInterchainAccount')
      ? (/connection-\d+/.exec(textAt(args) ?? '') ?? [])
      : [],
  )
  const found = await Promise.all([
    ...[...new Set(notes)].map(async (via) => {
      const answer = await attempt(via, (rpc) =>
        askContract(rpc, via, { remote_address: { local_address: dao } }),
      )
      return { kind: 'polytone' as const, via, address: textAt(answer) ?? '' }
    }),
    ...[...new Set(connections)].map(async (via) => {
      const address = await attempt(dao, (rpc) => nullIfAbsent(queryInterchainAccount(rpc, dao, via)))
      return { kind: 'interchain' as const, via, address: address ?? '' }
    }),
  ])
  return found.filter(({ address }) => address !== '')
}
