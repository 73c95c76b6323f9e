import { toBech32 } from '@cosmjs/encoding'
import { QueryError } from '../../chain/errors'
import { askContract, queryCodeChecksum, queryContractInfo } from '../../chain/wasm'
import { isAddress } from '../../cosmos/address'
import { fromBase64Json, toBase64Json } from '../../cosmos/base64Json'
import { type CosmosMsg, executeMsg } from '../../cosmos/cosmosMsg'
import { isJsonObject, type Json } from '../../cosmos/json'
import { integerAt } from '../../cosmos/readJson'
import { addressesInValue } from '../../ours/storedAddresses'
import { addressesInEntry, isKeyed, type KnownAddresses } from '../../review/accounting/entries'
import type { Probes } from '../../review/accounting/Evidence'
import { isTime, whole } from '../../review/accounting/quantities'
import { balanceOf } from '../../vm/bank/bank'
import { sha256 } from '../../vm/sdk/bytes'
import type { BlockInfo } from '../../vm/sdk/context'
import { afterDuration } from '../clock'
import type { World } from '../Fork'
import { forkRpc } from '../run/forkRpc'
import { isRefusal } from '../run/isRefusal'
import { runList, type ForkRun } from '../run/runList'
import { ForkStop } from '../run/Tracer'
import type { EvidenceContext } from './gatherEvidence'
import { readRun } from './readRun'

/** Bounds the look-ups that one setting can cause. */
const MOST_STORED = 16

/**
 * Makes the functions by which the accounting tries things on the fork. Each distinct question is run once.
 */
export function createProbes(
  setting: EvidenceContext,
  start: World,
  run: ForkRun,
  search: KnownAddresses,
): Probes {
  const { fork, list, proposedAt } = setting
  const { sender, msgs } = list
  const before = (position: number) => run.worlds[Math.min(position, run.worlds.length) - 1] ?? start
  const end = run.worlds.at(-1) ?? start
  const mayBeContract = (address: string) =>
    isAddress(address, fork.prefix) && (address.length - fork.prefix.length > 50 || fork.hasShortAddresses)

  const ask = async (world: World, contract: string, query: Json) => {
    try {
      // Ask the node about a contract that did not run, which avoids fetching its code.
      const isLoaded = fork.state.store.has(`contract/${contract}`)
      return await askContract(isLoaded ? forkRpc(fork, world) : fork.node, contract, query)
    } catch (error) {
      if (isRefusal(error) || error instanceof ForkStop) return null
      if (error instanceof QueryError && /Error calling the VM/.test(error.message)) return null
      throw error
    }
  }
  const rerun = async (world: World, msg: CosmosMsg | undefined, as = sender) =>
    readRun(await runList(fork, world, { sender: as, msgs: msg ? [msg] : [] }), search)[0]

  let past: Promise<ForkRun | undefined> | undefined
  const runWhenProposed = async (height: number) => {
    const earlier = fork.at(height)
    try {
      return await runList(earlier, earlier.world(start.block), { sender, msgs })
    } catch (error) {
      if (!(error instanceof QueryError)) throw error
      setting.gaps.push({ code: 'priceWhenProposed', reason: error.message })
      return undefined
    }
  }

  return {
    async balance(position, address, { type, denom }) {
      const world = before(position)
      if (type === 'cw20') return integerAt(await ask(world, denom, { balance: { address } }), 'balance')
      return BigInt(await fork.settle(() => balanceOf(fork.context(world), address, denom).amount))
    },
    kindOf: once(async (address: string) => {
      if (!mayBeContract(address)) return 'account'
      const [token, collection] = await Promise.all([
        ask(end, address, { token_info: {} }),
        ask(end, address, { num_tokens: {} }),
      ])
      if (integerAt(token, 'total_supply') !== undefined) return 'token'
      if (integerAt(collection, 'count') !== undefined) return 'collection'
      return fork.hasShortAddresses && !fork.state.store.has(`contract/${address}`) ? 'account' : 'contract'
    }),
    worksForAnyone: once(async (position: number) => {
      const stranger = toBech32(fork.prefix, sha256('stranger', sender).slice(0, 20))
      return (await rerun(before(position), msgs[position], stranger)) !== undefined
    }),
    again: once((position: number) =>
      rerun({ ...before(position + 1), block: afterDuration(start.block, { time: 60 }) }, msgs[position]),
    ),
    smaller: (position) =>
      rerun(before(position), scaledDown(msgs[position] ?? {}, start.block) as CosmosMsg),
    async whenProposed(position) {
      if (proposedAt === undefined || proposedAt >= fork.height) return undefined
      const earlier = await (past ??= runWhenProposed(proposedAt))
      return earlier && readRun(earlier, search)[position]
    },
    async whereNamed(contract, token) {
      if (!mayBeContract(contract)) return undefined
      const withToken = { ...search, known: new Set([token]) }
      const naming = (await fork.state.firstEntries(contract)).filter(([key, value]) =>
        addressesInEntry(key, value, withToken).includes(token),
      )
      if (naming.length === 0) return undefined
      return naming.some(([key]) => !isKeyed(key, withToken)) ? 'settings' : 'maps'
    },
    async switchesCode(contract, from, to) {
      if (![from, to].every((id) => /^[1-9]\d{0,5}$/.test(id))) return false
      const [old, next] = await Promise.all([from, to].map((id) => queryCodeChecksum(fork.node, id)))
      if (!old || old === next) return false
      const found = (await fork.state.firstEntries(contract)).flatMap(([, value]) =>
        addressesInValue(value, search),
      )
      const stored = [...new Set(found.map(({ address }) => address))]
        .filter(mayBeContract)
        .slice(0, MOST_STORED)
      const infos = await Promise.all(stored.map((address) => queryContractInfo(fork.node, address)))
      const children = stored.filter((_, index) => infos[index]?.creator === contract)
      return infos.some((info) => info?.codeId === from && [contract, ...children].includes(info.creator))
    },
    async takesNotice(contract) {
      // A contract lists the methods that it has when it is sent one that it lacks. `receive`
      // is cw20's own hook.
      const { outcome } = (await runList(fork, end, { sender, msgs: [executeMsg(contract, { '?': {} })] }))
        .recorded
      return outcome.name === 'fails' && /expected.*`receive`/.test(outcome.reason)
    },
  }
}

function once<Key, Answer>(find: (key: Key) => Promise<Answer>): (key: Key) => Promise<Answer> {
  const answers = new Map<Key, Promise<Answer>>()
  return (key) => {
    const answer = answers.get(key) ?? find(key)
    answers.set(key, answer)
    return answer
  }
}

/**
 * Divides the amounts in a message by 1,000, also in its inner messages. An amount is a whole number in
 * quotes that is not a deadline.
 */
function scaledDown(value: Json, block: BlockInfo): Json {
  if (Array.isArray(value)) return value.map((item) => scaledDown(item, block))
  if (isJsonObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([name, field]) => [name, scaledDown(field ?? null, block)]),
    )
  }
  if (typeof value !== 'string') return value
  if (/^\d{4,}$/.test(value)) {
    // Keep a timestamp in nanoseconds. One in seconds cannot be told from an amount, and is scaled as one.
    return value.length === 19 && isTime(whole(BigInt(value)), block) ? value : value.slice(0, -3)
  }
  const inner = fromBase64Json(value)
  return 'value' in inner && isJsonObject(inner.value) ? toBase64Json(scaledDown(inner.value, block)) : value
}
