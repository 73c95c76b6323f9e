import type { JsonObject } from '../cosmos/json'
import { standInsFor } from '../fork/code/standInsFor'
import { queryBytecode } from '../fork/code/queryCode'
import type { JobHost } from '../fork/worker/Job'
import { compileBytecode } from '../vm/bytecode/compileBytecode'
import { findAddresses } from './findAddresses'
import {
  callerOf,
  type CodeWithBytes,
  emptyEnvironment,
  type InferredKind,
  inferMessage,
  inferSchema,
  senderOf,
} from './inferSchema'
import { LiveContract } from './LiveContract'
import { parserMark } from './Place'
import { Prober, type CallEnvironment } from './Prober'
import { toJsonSchema } from './toJsonSchema'

/** For `receive`, `contract` is the one that is paid and `token` the cw20 that pays. */
export type InferRequest = {
  codeId: string
  checksum: string
  kind: InferredKind
  contract?: string
  token?: string
  /** Also tries each method on the contract's live state, where it gets far enough to use its addresses. */
  triesLive?: boolean
}

/** Infers one message of stored code. Null where the code does not tell. */
export async function inferJob(host: JobHost, question: InferRequest): Promise<JsonObject | null> {
  const { codeId, checksum, kind, contract, triesLive } = question
  const bytecode = await queryBytecode(host, { id: Number(codeId), checksum })
  const code = { bytecode, code: (await standInsFor(bytecode))?.(bytecode) ?? compileBytecode(bytecode) }
  return contract && (triesLive || kind === 'receive')
    ? inferLive(host, code, { ...question, contract })
    : inferSchema(code, kind, emptyEnvironment(host.chain.bech32Prefix))
}

async function inferLive(
  { rpc, chain }: JobHost,
  code: CodeWithBytes,
  { kind, contract, token, triesLive }: InferRequest & { contract: string },
): Promise<JsonObject | null> {
  const empty = emptyEnvironment(chain.bech32Prefix)
  const live = new LiveContract(rpc, contract, empty.prefix)
  const sender = (kind === 'receive' && token) || empty.sender
  const setting: CallEnvironment = { ...empty, self: contract, sender, get: live.getAlike, query: live.query }

  // A contract may parse what a cw20 passes on only after it has looked at its state, and at who is calling.
  if (kind === 'receive')
    await live.run(() => parserMark(senderOf(new Prober(code.code, setting), kind, setting)))
  const type = inferMessage(code, kind, kind === 'receive' ? setting : empty)
  if (!type) return null
  if (triesLive) {
    const call = callerOf(new Prober(code.code, setting), kind, setting)
    await live.run(() => findAddresses(type, setting, call, live.hints()))
  }
  return toJsonSchema(type)
}
