import { fromBase64, toHex } from '@cosmjs/encoding'
import { SimulateRequest, SimulateResponse } from 'cosmjs-types/cosmos/tx/v1beta1/service'
import { AuthInfo, TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import { Registry } from '@cosmjs/proto-signing'
import { wasmTypes } from '@cosmjs/cosmwasm-stargate'
import { defaultRegistryTypes } from '@cosmjs/stargate'
import { SignMode } from 'cosmjs-types/cosmos/tx/signing/v1beta1/signing'
import { testChain } from '../../../support/testChain'

const registry = new Registry([...defaultRegistryTypes, ...wasmTypes])

export async function post(body: unknown) {
  const { rpcUrl } = await testChain()
  const response = await fetch(rpcUrl, {
    method: 'POST',
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })
  return { status: response.status, body: await response.json() }
}

/** The whole JSON-RPC answer, with its `result` or `error`. */
export async function rpc(method: string, params = {}) {
  return (await post({ jsonrpc: '2.0', id: 1, method, params })).body
}

export async function abciQuery(path: string, request: Uint8Array, height = 0) {
  const { response } = (await rpc('abci_query', { path, data: toHex(request), height: String(height) }))
    .result
  return { ...response, value: fromBase64(response.value ?? '') }
}

/** Simulates unsigned messages, whose one sender may be a contract. */
export async function simulate(messages, sequence?: number) {
  const { client } = await testChain()
  const { sender, fromAddress } = messages[0].value
  const signerInfo = {
    modeInfo: { single: { mode: SignMode.SIGN_MODE_DIRECT } },
    sequence: BigInt(sequence ?? (await client.getSequence(sender ?? fromAddress)).sequence),
  }
  const txBytes = TxRaw.encode({
    bodyBytes: registry.encodeTxBody({ messages }),
    authInfoBytes: AuthInfo.encode(AuthInfo.fromPartial({ signerInfos: [signerInfo], fee: {} })).finish(),
    signatures: [new Uint8Array()],
  }).finish()
  const answer = await abciQuery(
    '/cosmos.tx.v1beta1.Service/Simulate',
    SimulateRequest.encode({ txBytes }).finish(),
  )
  const { result, gasInfo } = SimulateResponse.decode(answer.value)
  return {
    ...answer,
    events: result?.events ?? [],
    responses: result?.msgResponses,
    gasUsed: Number(gasInfo?.gasUsed),
  }
}

/** Waits for a block whose time is at least `seconds` after that of the latest one. */
export async function passSeconds(seconds: number) {
  const now = async () => Date.parse((await rpc('status')).result.sync_info.latest_block_time)
  const end = (await now()) + seconds * 1000 + 1
  while ((await now()) < end) await new Promise((resolve) => setTimeout(resolve, 100))
  await nextBlock()
}

/** wasmd reports a block slightly before its queries see it. One block later they do. */
export async function nextBlock() {
  const height = async () => Number((await rpc('abci_info')).result.response.last_block_height)
  const start = await height()
  while ((await height()) === start) await new Promise((resolve) => setTimeout(resolve, 50))
}
