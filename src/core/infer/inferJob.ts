import type { JsonObject } from '../cosmos/json'
import { standInsFor } from '../fork/code/loadContractCode'
import { queryBytecode } from '../fork/code/queryCode'
import type { JobHost } from '../fork/worker/Job'
import { compileBytecode } from '../vm/bytecode/compileBytecode'
import { emptySetting, type InferredKind, inferSchema } from './inferSchema'
import { liveSetting } from './liveSetting'

/** For `receive`, `contract` is the one that is paid and `token` the cw20 that pays. */
export type Question = {
  codeId: string
  checksum: string
  kind: InferredKind
  contract?: string
  token?: string
}

/** Infers one message of stored code. Null where the code does not tell. */
export async function inferJob(
  host: JobHost,
  { codeId, checksum, kind, contract, token }: Question,
): Promise<JsonObject | null> {
  const bytecode = await queryBytecode(host, { id: Number(codeId), checksum })
  const code = (await standInsFor(bytecode))?.(bytecode) ?? compileBytecode(bytecode)
  const empty = emptySetting(host.chain.bech32Prefix)
  const isPaid = kind === 'receive' && contract
  const setting = isPaid
    ? await liveSetting(host.rpc, code, { ...empty, self: contract, sender: token || empty.sender })
    : empty
  return setting ? inferSchema({ code, bytecode }, kind, setting) : null
}
