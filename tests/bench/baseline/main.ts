import { CosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import { fromHex } from '@cosmjs/encoding'

// The benchmark provides `job`. This page only reads: it spends no time on decoding or drawing.
const { rpcUrl, queries } = window.job
const client = await CosmWasmClient.connect(rpcUrl)
for (const { path, data } of queries) await client.forceGetQueryClient().queryAbci(path, fromHex(data))
window.doneAt = performance.now()
