import { toUtf8 } from '@cosmjs/encoding'
import { calculateFee } from '@cosmjs/stargate'
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject } from 'vitest'
import { msgExecute } from '../../../support/testChain'
import { abciQuery, simulate } from './rpc'

/** What differs from run to run, and the place in wasmd's source that it adds to a log. */
const VARYING: [RegExp, string][] = [
  [/ \[[^\]\s]+\.go:\d+\]/g, ''],
  [
    /(gas used: '|gasUsed: |code_id=|"code_id":|height":|height: |AtHeight\(|Uint64\(|"at_time":")\d+/g,
    '$1#',
  ],
  [/(signature=)\S+/g, '$1#'],
  // wasmd prints the raw bytes of this address.
  [/(fee payer address: ).*?(?= does not exist)/gs, '$1#'],
  [/(account number \(|chain-id \(|proposal is \()[^)]+/g, '$1#'],
]

/**
 * Writes down what a node answers. `check` compares that with a recording of wasmd, which is the same file for
 * every node. To record again: `npx vitest run --project wasmd tests/chain/node --update`.
 */
export function transcript(title: string, addresses: Record<string, string> = {}) {
  const lines: string[] = []
  const names = new Map(Object.entries(addresses).map(([name, address]) => [address, name]))
  let unnamed = 0

  function nameOf(address: string) {
    if (!names.has(address)) names.set(address, `address ${++unnamed}`)
    return `<${names.get(address)}>`
  }

  function note(label: string, ...values: unknown[]) {
    const texts = values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value)))
    lines.push(label, ...texts.map((text) => `  ${text}`))
  }

  /** Leaves out the fee and signature, which have no `msg_index`, unless `withFee`. */
  function noteOutcome(label: string, { code, log, events }, withFee = false) {
    const shown = events.filter(
      ({ attributes }) => withFee || attributes.some(({ key }) => key === 'msg_index'),
    )
    const describe = ({ type, attributes }) =>
      [type, ...attributes.map(({ key, value }) => `${key}=${value}`)].join(' ')
    note(label, ...(code ? [`code ${code}: ${log}`] : []), ...shown.map(describe))
  }

  async function send(label: string, signer, messages, { gas = 20_000_000, withFee = false } = {}) {
    const result = await signer.client
      .signAndBroadcast(signer.address, messages, calculateFee(gas, '0.025ucosm'))
      .catch((error) => {
        if (!error.code) throw error
        return { code: error.code, rawLog: `(not in a block) ${error.log}`, events: [] }
      })
    noteOutcome(label, { ...result, log: result.rawLog }, withFee)
    return result
  }

  async function rehearse(label: string, messages, sequence?: number) {
    const result = await simulate(messages, sequence)
    noteOutcome(`${label} (simulated)`, result)
    return result
  }

  async function query(address: string, msg: unknown) {
    const request = wasm.QuerySmartContractStateRequest.encode({
      address,
      queryData: toUtf8(JSON.stringify(msg)),
    })
    const { code, log, value } = await abciQuery(
      '/cosmwasm.wasm.v1.Query/SmartContractState',
      request.finish(),
    )
    const answer = Buffer.from(wasm.QuerySmartContractStateResponse.decode(value).data).toString()
    note(`query ${address} ${JSON.stringify(msg)}`, code ? `code ${code}: ${log}` : answer)
  }

  return {
    note,
    noteOutcome,
    send,
    rehearse,
    query,
    call: (label: string, signer, contract: string, msg) =>
      send(label, signer, [msgExecute(signer, contract, msg)]),
    /** Simulates calls by any address. This takes no block, and changes nothing. */
    tryCalls: (label: string, sender: string, contract: string, ...msgs) =>
      rehearse(
        label,
        msgs.map((msg) => msgExecute({ address: sender }, contract, msg)),
      ),
    async check() {
      const named = lines.join('\n').replace(/wasm1[a-z0-9]{38,58}/g, nameOf)
      const text = VARYING.reduce((text, [pattern, mask]) => text.replace(pattern, mask), named)
      const path = join(import.meta.dirname, '../recorded', `${title}.txt`)
      // Only wasmd may write a recording, even under `--update`.
      if (inject('node').kind === 'wasmd') await expect(`${text}\n`).toMatchFileSnapshot(path)
      else expect(`${text}\n`).toBe(readFileSync(path, 'utf8'))
    },
  }
}
