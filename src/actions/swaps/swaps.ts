import type { Rpc } from '../../core/chain/rpc/createRpc'
import { type Json, jsonAt } from '../../core/cosmos/json'
import { ask, gather, queryCreated } from '../../core/daos/related'
import { chainQuery } from '../../state/chainQuery'
import { type SwapSide, swapSide } from './swapSide'
import { useActionOptions } from '../../actionBase/useActions'
import { type LookupScope, useLookup, useSearch } from '../lookups/useLookup'

export type FundedSide = SwapSide & { provided: boolean }

function toSide(party: Json | undefined): FundedSide[] {
  const side = swapSide.fromWire({ address: jsonAt(party, 'address'), promise: jsonAt(party, 'promise') })
  return side ? [{ ...side, provided: jsonAt(party, 'provided') === true }] : []
}

async function querySides(rpc: Rpc, swap: string): Promise<FundedSide[]> {
  const status = await ask(rpc, swap, { status: {} })
  return ['counterparty_one', 'counterparty_two'].flatMap((name) => toSide(jsonAt(status, name)))
}

const sidesSelector = chainQuery('swapSides', ({ rpc }, swap: string) => querySides(rpc, swap))

const swapsSelector = chainQuery('swaps', async ({ rpc }, { sender, typed }: LookupScope) =>
  gather([...(await queryCreated(rpc, sender, 'swap')), ...typed], async (swap) => ({
    swap,
    sides: await querySides(rpc, swap),
  })),
)

export function useSwapSides({ swap }: { swap: string }) {
  return useLookup(swap, sidesSelector)
}

/** The swaps that the sender is a side of. */
export function useOwnSwaps(typed: string) {
  const { address } = useActionOptions()
  return useSearch(swapsSelector, typed)?.flatMap(({ swap, sides }) => {
    const own = sides.find((side) => side.address === address)
    const other = sides.find((side) => side !== own)
    return own && other ? { swap, own, other } : []
  })
}
