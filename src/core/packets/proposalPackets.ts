import { findWithoutIndex } from '../chain/findWithoutIndex'
import type { Rpc } from '../chain/rpc/createRpc'
import { jsonAt } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { allMsgs, type Proposal } from '../daos/proposal'
import { executionIn } from '../daos/proposalEvents'
import { proposalAdapterOf } from '../daos/registry'
import type { Module } from '../daos/types'
import { wasExecuted } from '../daos/wasExecuted'
import { allSteps } from '../read/MsgNode'
import { readTree } from '../read/readTree'
import { type SentPacket, sentPackets } from './sentPackets'

export type Sent = { height: number; packets: SentPacket[] }

/** Whether its messages say that they send a packet. A contract that they call may send one without that. */
export async function statesPackets(proposal: Proposal): Promise<boolean> {
  // Skip plain payments before reading, since a DAO has thousands and they send no packets.
  const msgs = allMsgs(proposal).filter((msg) => !('bank' in msg))
  return allSteps(await readTree({ msgs, sender: '', where: { kind: 'here' } })).some(
    ({ msg, call, proto, elsewhere }) =>
      !elsewhere &&
      (jsonAt(msg, 'ibc', 'transfer') !== undefined ||
        /\.(MsgTransfer|MsgSendTx)$/.test(
          proto?.typeUrl ?? textAt(msg, 'stargate', 'type_url') ?? textAt(msg, 'any', 'type_url') ?? '',
        ) ||
        (call?.name === 'execute' && jsonAt(call.args, 'timeout_seconds') !== undefined)),
  )
}

/** What an executed proposal sent. Null where the node cannot find its execution. */
export async function querySent(
  rpc: Rpc,
  module: Module,
  { id, startHeight }: Pick<Proposal, 'id' | 'startHeight'>,
  { needsIndex = false } = {},
): Promise<Sent | null> {
  const adapter = proposalAdapterOf(module)
  let execution = await adapter.queryExecution(rpc, module, id)
  if (!execution && !needsIndex) {
    const txs = await findWithoutIndex(rpc, startHeight, async (then) => {
      const proposal = await adapter.queryProposal(then, module, id)
      return proposal !== null && wasExecuted(proposal)
    })
    for (const tx of txs) execution ??= await executionIn(rpc, module, id, tx)
  }
  return execution && { height: execution.tx.height, packets: sentPackets(execution.events) }
}
