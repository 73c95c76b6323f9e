import type { Json } from '../../../core/cosmos/json'
import { codeIdOf, type CodeIds } from '../contracts'
import { FEE_DENOM } from '../devChain'

export const NAME_PRICE = { denom: FEE_DENOM, amount: '2000000' }
export const TICKET_PRICE = { denom: FEE_DENOM, amount: '25000000' }

/** By the key of the DAO's item that holds its address, which is where the example plugins look. */
export type ExampleKey = keyof ReturnType<typeof exampleContracts>

/** What `dao` instantiates. Both epoch managers began at `genesis`, in seconds. */
export function exampleContracts(dao: string, codeIds: CodeIds, genesis: number) {
  const contract = (code: string, label: string, msg: Json) => ({
    codeId: codeIdOf(codeIds, code),
    label,
    msg,
  })
  return {
    counter: contract('counter', 'Release counter', { count: 6 }),
    admin_list: contract('admin-list', 'Maintainers', { admins: [dao] }),
    name_service: contract('name-service', 'Name service', {
      purchase_price: NAME_PRICE,
      transfer_price: null,
    }),
    'epoch_manager:clock': contract('epoch-clock', 'Epochs by the clock', {
      epoch_config: { duration: '7200', genesis_epoch: String(genesis) },
    }),
    'epoch_manager:hooks': contract('epoch-hooks', 'Epochs with hooks', {
      owner: dao,
      epoch_config: { duration: '3600000000000', genesis_epoch: `${genesis}000000000` },
    }),
    nft_minter: contract('native-minter', 'Ticket minter', {
      name: 'Tickets',
      symbol: 'TIX',
      max_tokens: 100,
      unit_price: TICKET_PRICE,
      token_code_id: codeIdOf(codeIds, 'cw721-base'),
    }),
    ownable: contract('cw721-base', 'Badges', { name: 'Badges', symbol: 'BDG', minter: dao }),
  }
}
