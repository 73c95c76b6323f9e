import { encodeRequest, textAt as protobufText } from '../../chain/moduleQuery'
import { bytesField, uint64Field } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { textAt } from '../../cosmos/readJson'
import {
  concatBytes,
  fromBase64,
  fromByteString,
  fromHex,
  toBase64,
  toByteString,
  toText,
} from '../../vm/sdk/bytes'
import { LAST } from '../../vm/store/Store'
import type { Contract } from '../../vm/wasm/contracts'
import type { Fork, World } from '../Fork'
import { forkRpc } from './forkRpc'

const WASM = '/cosmwasm.wasm.v1.Query/'
const ANSWERED_BY_FORK = ['SmartContractState', 'RawContractState', 'ContractInfo'].map((name) => WASM + name)

/**
 * Like `forkRpc`, but also answers about storage and balances. A contract that no run has touched is queried
 * on the node, to avoid fetching its code. That is correct only if the answer depends on no other contract.
 */
export function forkStateRpc(fork: Fork, world: World): Rpc {
  const contracts = forkRpc(fork, world)
  const respond = (value: Uint8Array) => ({
    response: { code: 0, value: toBase64(value), height: world.block.height },
  })
  return {
    ...contracts,
    async call(method, params) {
      if (method !== 'abci_query') return fork.node.call(method, params)
      const [path = '', request] = [textAt(params, 'path'), fromHex(textAt(params, 'data') ?? '')]
      const address = protobufText(request, 1)
      const isTouched = fork.state.store.has(`contract/${address}`)
      if (path === '/cosmos.bank.v1beta1.Query/AllBalances')
        return respond(await fork.settle(() => balances(world, address)))
      if (isTouched && path === `${WASM}AllContractState`)
        return respond(await fork.settle(() => statePage(world, address, bytesField(request, 2))))
      if (isTouched && ANSWERED_BY_FORK.includes(path)) return contracts.call(method, params)

      const answer = await fork.node.call(method, params)
      const created = path === `${WASM}ContractsByCreator` ? createdBy(fork, world, address) : []
      if (created.length === 0) return answer
      return respond(concatBytes(fromBase64(textAt(answer, 'response', 'value') ?? ''), ...created))
    },
  }
}

function balances({ store }: World, address: string): Uint8Array {
  const start = `balance/${address}/`
  const coins = [...store.keys(start, start + LAST, 'ascending')].map((key) => {
    const amount = JSON.parse(toText(store.get(key) ?? new Uint8Array())) as string
    return encodeRequest({ 1: { 1: key.slice(start.length), 2: amount } }).finish()
  })
  return concatBytes(...coins)
}

function statePage({ store }: World, address: string, page: Uint8Array): Uint8Array {
  const start = `state/${address}/`
  const limit = Number(uint64Field(page, 3))
  const models: Uint8Array[] = []
  let next: Uint8Array = new Uint8Array()
  for (const key of store.keys(start + toByteString(bytesField(page, 1)), start + LAST, 'ascending')) {
    const own = fromByteString(key.slice(start.length))
    if (models.length === limit) {
      next = own
      break
    }
    models.push(encodeRequest({ 1: { 1: own, 2: store.get(key) ?? new Uint8Array() } }).finish())
  }
  return concatBytes(...models, encodeRequest({ 2: { 1: next } }).finish())
}

/** The contracts that the fork's runs have made. */
function createdBy(fork: Fork, { store }: World, creator: string): Uint8Array[] {
  return [...store.changes].flatMap(([key, value]) => {
    if (!key.startsWith('contract/') || !value || fork.state.store.get(key)) return []
    const contract = JSON.parse(toText(value)) as Contract
    return contract.creator === creator ? encodeRequest({ 1: contract.address }).finish() : []
  })
}
