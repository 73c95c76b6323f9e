import type { Coin } from '../../../core/cosmos/coin'
import type { Json } from '../../../core/cosmos/json'
import { wasmExecute } from '../messages'
import type { NewProposal } from '../proposals'
import { type ExampleKey, NAME_PRICE, TICKET_PRICE } from './exampleContracts'

/** One proposal for each example. Each leaves the DAO able to do the like again. */
export function exampleHistory(
  at: Record<ExampleKey, string>,
  member: string,
  genesis: number,
): NewProposal[] {
  const call = (title: string, key: ExampleKey, msg: Json, ...funds: Coin[]) => ({
    title,
    msgs: [wasmExecute(at[key], msg, funds)],
  })
  return [
    call('Count the seventh release', 'counter', { increment: {} }),
    call('Add a maintainer', 'admin_list', { add_members: { admins: [member] } }),
    call('Register works.dao', 'name_service', { register: { name: 'works.dao' } }, NAME_PRICE),
    call('Make an epoch last an hour', 'epoch_manager:clock', {
      update_config: { epoch_config: { duration: '3600', genesis_epoch: String(genesis) } },
    }),
    call('Start the next epoch', 'epoch_manager:hooks', { create_epoch: {} }),
    call('Buy a ticket', 'nft_minter', 'mint', TICKET_PRICE),
    call('Offer the badges to a maintainer', 'ownable', {
      update_ownership: { transfer_ownership: { new_owner: member } },
    }),
  ]
}
