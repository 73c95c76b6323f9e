import { setTimeout as sleep } from 'node:timers/promises'
// The package's index also loads its test helpers, whose dependencies are not installed with it.
import { IbcClient } from '@confio/relayer/build/lib/ibcclient.js'
import { toUtf8 } from '@cosmjs/encoding'
import type { EncodeObject, OfflineDirectSigner } from '@cosmjs/proto-signing'
import type { DeliverTxResponse } from '@cosmjs/stargate'
import { CommitmentProof } from 'cosmjs-types/cosmos/ics23/v1/proofs'
import { MerkleProof } from 'cosmjs-types/ibc/core/commitment/v1/commitment'
import { Header } from 'cosmjs-types/ibc/lightclients/tendermint/v1/tendermint'
import { connectSigner, transact } from '../../../devnet/seed/signer'

/** The relayer's connection to one chain. */
export type RelayerEnd = {
  ibc: IbcClient
  /** Signs for the relayer, one transaction at a time. */
  send(...messages: EncodeObject[]): Promise<DeliverTxResponse>
}

export type Proof = { proof: Uint8Array; proofHeight: { revisionNumber: bigint; revisionHeight: bigint } }

const POLL_MS = 50
const WAIT_MS = 120_000

export async function connectEnd(
  rpcUrl: string,
  wallet: OfflineDirectSigner,
  gasPrice: string,
): Promise<RelayerEnd> {
  const signer = await connectSigner(rpcUrl, wallet, gasPrice)
  // The library is used only to read, with no wallet or fees. It would simulate each message and send it in a
  // transaction of its own.
  const unused = {} as never
  const ibc = await IbcClient.connectWithSigner(rpcUrl, unused, signer.address, unused)

  let last: Promise<unknown> = Promise.resolve()
  const send = (...messages: EncodeObject[]) => {
    const signed = messages.map(({ typeUrl, value }) => ({
      typeUrl,
      value: { ...(value as object), signer: signer.address },
    }))
    const result = last.then(() => transact(signer, signed))
    last = result.catch(() => undefined)
    return result
  }
  return { ibc, send }
}

export async function waitUntil(what: string, holds: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + WAIT_MS
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`)
    await sleep(POLL_MS)
  }
}

/** The light client behind a connection. */
export async function clientOf({ ibc }: RelayerEnd, connectionId: string): Promise<string> {
  const { connection } = await ibc.query.ibc.connection.connection(connectionId)
  if (!connection) throw new Error(`${ibc.chainId} has no ${connectionId}.`)
  return connection.clientId
}

export async function channelOf({ ibc }: RelayerEnd, portId: string, channelId: string) {
  const { channel } = await ibc.query.ibc.channel.channel(portId, channelId)
  const connectionId = channel?.connectionHops[0]
  if (!channel || !connectionId) throw new Error(`${ibc.chainId} has no ${channelId} on the port ${portId}.`)
  return { ...channel, connectionId }
}

/**
 * Proves to `to` what `from` keeps under a key of its IBC store, or that it keeps nothing there, as of the
 * block `height` or later. The client's update and the message go in one transaction.
 */
export async function sendWithProof(
  { from, to, clientId }: { from: RelayerEnd; to: RelayerEnd; clientId: string },
  { key, height }: { key: string; height: number },
  message: (proof: Proof) => EncodeObject,
): Promise<DeliverTxResponse> {
  const trusted = Number((await to.ibc.query.ibc.client.stateTm(clientId)).latestHeight.revisionHeight)
  // A block's state is in the header of the next one.
  await waitUntil(
    `${from.ibc.chainId} makes a block`,
    async () => (await from.ibc.currentHeight()) > Math.max(height, trusted),
  )
  const header = await from.ibc.buildHeader(trusted)
  const proven = Number(header.signedHeader?.header?.height)
  const answer = await from.ibc.tm.abciQuery({
    path: '/store/ibc/key',
    data: toUtf8(key),
    height: proven - 1,
    prove: true,
  })
  if (!answer.proof) throw new Error(`${from.ibc.chainId} gave no proof of ${key}: ${answer.log}`)
  const proofs = answer.proof.ops.map(({ data }) => CommitmentProof.decode(data))

  const clientMessage = { typeUrl: Header.typeUrl, value: Header.encode(header).finish() }
  return to.send(
    { typeUrl: '/ibc.core.client.v1.MsgUpdateClient', value: { clientId, clientMessage } },
    message({ proof: MerkleProof.encode({ proofs }).finish(), proofHeight: from.ibc.revisionHeight(proven) }),
  )
}
