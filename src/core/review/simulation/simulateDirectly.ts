import type { Any } from 'cosmjs-types/google/protobuf/any'
import { queryAccount } from '../../chain/accounts'
import { eventAttribute } from '../../chain/events'
import type { Rpc } from '../../chain/rpc/createRpc'
import { errorMessage } from '../../cosmos/errorMessage'
import type { Run } from '../Review'
import { simulateOnce } from './simulateOnce'
import type { SimulationResult } from './SimulationResult'

/**
 * Simulates the messages as one transaction of the sender. That is what a wallet does, and the nearest to
 * what a multisig does.
 */
export async function simulateDirectly(rpc: Rpc, run: Run): Promise<SimulationResult> {
  try {
    return await convertAndSimulate(rpc, run)
  } catch (error) {
    return { outcome: 'unchecked', reason: errorMessage(error) }
  }
}

async function convertAndSimulate(rpc: Rpc, { msgs, sender, dao }: Run): Promise<SimulationResult> {
  const [{ cosmosMsgToProto }, account] = await Promise.all([
    import('../../cosmos/cosmosMsgToProto'),
    queryAccount(rpc, sender),
  ])
  const messages: Any[] = []
  for (const [position, msg] of msgs.entries()) {
    try {
      messages.push(cosmosMsgToProto(msg, sender))
    } catch (error) {
      // A contract can send some messages that no transaction can carry, such as a burn.
      if (dao) throw error
      return { outcome: 'fails', position, reason: errorMessage(error) }
    }
  }

  const result = await simulateOnce(rpc, messages, account?.sequence)
  if (result.outcome !== 'succeeds') return result
  // A simulation checks no signatures, so a protobuf message with another signer would pass
  // here and fail on chain.
  const foreign = result.spans.find(({ events: [opening] }) => {
    const signer = opening && eventAttribute(opening, 'action') && eventAttribute(opening, 'sender')
    return signer && signer !== sender
  })
  if (!foreign) return result
  return { outcome: 'fails', position: foreign.from, reason: `The signer is not ${sender}` }
}
