import { setTimeout as sleep } from 'node:timers/promises'
import { CosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import { errorMessage } from '../../../core/cosmos/errorMessage'
import type { RelayerEnd } from './RelayerEnd'
import { relayAll } from './relayPackets'

const PAUSE_MS = 500

/** Relays what each new transaction on the chain at `rpcUrl` sends, for as long as the process runs. */
export async function keepRelaying(rpcUrl: string, near: RelayerEnd, other: RelayerEnd): Promise<void> {
  const client = await CosmWasmClient.connect(rpcUrl)
  const report = (error: unknown) =>
    console.error(`Relaying from ${near.ibc.chainId}: ${errorMessage(error)}`)
  let seen = await client.getHeight()

  async function relayNew() {
    // The newest block may not be in the index yet.
    const height = (await client.getHeight()) - 1
    if (height <= seen) return
    const txs = await client.searchTx(`tx.height>${seen} AND tx.height<=${height}`)
    seen = height
    for (const tx of txs) if (tx.code === 0) await relayAll(near, other, tx).catch(report)
  }

  void (async () => {
    for (;;) await sleep(PAUSE_MS).then(relayNew).catch(report)
  })()
}
