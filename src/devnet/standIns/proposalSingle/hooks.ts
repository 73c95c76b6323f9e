import { string } from '../../../core/vm/serde/scalars'
import { list } from '../../../core/vm/serde/shapes'
import { VmError } from '../../../core/vm/bytecode/ContractCode'
import { type Call, fail, validAddress } from '../kit/call'
import { on, type Response, type SubMessage } from '../kit/defineStandIn'
import { executeMsg } from '../kit/modules'
import { item } from '../kit/storage'
import { replyId } from './replyIds'
import { creationPolicy, requireDao, type Status } from './state'
import { displayStatus } from './status'

/** The contracts that are told of proposals, or of votes. One that fails is dropped. */
function hookList(kind: 'proposal' | 'vote') {
  const stored = item(`${kind}_hooks`, list(string), 'alloc::vec::Vec<cosmwasm_std::addresses::Addr>')
  const all = (call: Call) => stored.find(call) ?? []
  const onChange = (verb: string, change: (call: Call, address: string) => string[]) =>
    on({ address: string }, (call, { address }): Response => {
      requireDao(call)
      stored.save(call, change(call, validAddress(address)))
      return { attributes: { action: `${verb}_${kind}_hook`, address } }
    })

  return {
    query: on({}, (call) => ({ hooks: all(call) })),
    add: onChange('add', (call, address) => {
      if (all(call).includes(address)) fail('Given address already registered as a hook')
      return [...all(call), address]
    }),
    remove: onChange('remove', (call, address) => {
      if (!stored.load(call).includes(address)) fail('Given address not registered as a hook')
      return all(call).filter((hook) => hook !== address)
    }),
    notify: (call: Call, news: unknown): SubMessage[] =>
      all(call).map((address, index) => ({
        msg: executeMsg(address, { [`${kind}_hook`]: news }),
        reply: { on: 'error', id: replyId(kind, BigInt(index)) },
      })),
    dropFailed(call: Call, index: bigint): Response {
      const hooks = all(call)
      const [address] = hooks.splice(Number(index), 1)
      if (!address)
        throw new VmError(`Aborted: removal index (is ${index}) should be < len (is ${hooks.length})`)
      stored.save(call, hooks)
      return { attributes: { [`removed_${kind}_hook`]: `${address}:${index}` } }
    },
  }
}

export const hooks = { proposal: hookList('proposal'), vote: hookList('vote') }

export function notifyStatusChange(call: Call, id: bigint, before: Status, after: Status): SubMessage[] {
  const change = { id, old_status: displayStatus(before), new_status: displayStatus(after) }
  if (change.old_status === change.new_status) return []
  return hooks.proposal.notify(call, { proposal_status_changed: change })
}

/** Tells the pre-propose module, which then settles the deposit. */
export function notifyCompletion(call: Call, id: bigint, status: Status): SubMessage[] {
  const policy = creationPolicy.load(call)
  if ('anyone' in policy) return []
  const msg = executeMsg(policy.module.addr, {
    proposal_completed_hook: { proposal_id: id, new_status: status },
  })
  return [{ msg, reply: { on: 'error', id: replyId('preProposeFailed') } }]
}
