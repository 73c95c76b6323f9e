import { querySupply } from '../chain/bank'
import { queryToken } from '../chain/tokens'
import { normalizeAddress } from '../cosmos/address'
import { fromEvmAddress } from '../cosmos/evmAddress'
import { type Json, jsonAt, parseJson } from '../cosmos/json'
import { denomOfPath, type PacketContent, type SentPacket } from '../packets/sentPackets'
import type { Arrival } from './Abroad'
import { queryRecipient } from './queryRecipient'
import type { Ends } from './queryRun'

export type TransferContent = Extract<PacketContent, { kind: 'transfer' }>

/** The addresses on the far chain that are known to be ours, and a test of any other contract there. */
export type OursThere = { addresses: string[]; isProxy(address: string): Promise<boolean> }

/** What a memo has the far chain do in place of paying the recipient. */
export function memoOrder(memo: string): 'call' | 'forward' | undefined {
  let orders: Json
  try {
    orders = parseJson(memo)
  } catch {
    return undefined
  }
  return jsonAt(orders, 'wasm') ? 'call' : jsonAt(orders, 'forward') ? 'forward' : undefined
}

/** What a transfer meets at the far end of its channel. */
export async function queryArrival(
  { home, remote }: Ends,
  { port, channel, remotePort, remoteChannel }: SentPacket,
  { path, receiver, denom: homeDenom, memo }: TransferContent,
  ours: OursThere,
): Promise<Arrival> {
  const { chain, rpc } = remote
  const wayBack = `${port}/${channel}/`
  const goesBack = path.startsWith(wayBack)
  const denom = denomOfPath(goesBack ? path.slice(wayBack.length) : `${remotePort}/${remoteChannel}/${path}`)
  const asEvm = chain.evm ? fromEvmAddress(receiver, chain.bech32Prefix) : undefined
  const address = asEvm && 'address' in asEvm ? asEvm.address : normalizeAddress(receiver)

  const [token, supply, recipient] = await Promise.all([
    queryToken(rpc, chain, { type: 'native', denom }),
    querySupply(rpc, denom),
    memoOrder(memo)
      ? undefined
      : ours.addresses.includes(address)
        ? ({ kind: 'ours' } as const)
        : queryRecipient(remote, address, () => ours.isProxy(address)),
  ])
  const listed = (home.chain.channels ?? []).filter(({ name }) => name === chain.name).map(({ id }) => id)
  return {
    chain,
    token,
    hasSupply: BigInt(supply) > 0n,
    recipient,
    cameBy: goesBack || homeDenom === path ? undefined : path.split('/')[1],
    listedChannel: goesBack || listed.includes(channel) ? undefined : listed[0],
  }
}
