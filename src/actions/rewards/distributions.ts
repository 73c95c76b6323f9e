import { type Json, jsonAt, listAt, parseJson, wholeNumberDigits } from '../../core/cosmos/json'
import type { TokenRef } from '../../core/cosmos/token'
import { ask, gather, PAGE, queryDistributors } from '../../core/daos/related'
import { chainQuery } from '../../state/chainQuery'
import { tokenField } from '../treasury/payment'
import { type Rate, rateField, readSavedRate, SAVED_RATE_ITEM } from './rate'
import type { Choice } from '../lookups/ChoicePicker'
import { type LookupScope, useLookup, useSearch } from '../lookups/useLookup'
import { itemsUnder, queryItems, textOf } from '../../core/daos/coreLists'

export type DistributionId = { distributor: string; id: string }
export type Distribution = DistributionId & { token: TokenRef; rate: Rate; withdrawTo: string }

function toDistribution(distributor: string, state: Json): Distribution | null {
  const id = wholeNumberDigits(jsonAt(state, 'id'))
  const token = tokenField.fromWire(jsonAt(state, 'denom'))
  const rate = rateField.fromWire(jsonAt(state, 'active_epoch', 'emission_rate'))
  const withdrawTo = textOf(state, 'withdraw_destination')
  return id && token && rate ? { distributor, id, token, rate, withdrawTo } : null
}

const distributionsSelector = chainQuery('distributions', async ({ rpc }, search: LookupScope) => {
  const items = await queryItems(rpc, search.sender)
  return gather(
    [...(await queryDistributors(rpc, search.sender, items)), ...search.typed],
    async (distributor) => {
      const answer = await ask(rpc, distributor, { distributions: { limit: PAGE } })
      const saved = itemsUnder(items, `${SAVED_RATE_ITEM}:${distributor}`)
      return listAt(answer, 'distributions')
        .flatMap((state) => toDistribution(distributor, state) ?? [])
        .map((found) => ({
          ...found,
          savedRate: readSavedRate(saved.find(({ key }) => key === found.id)?.value),
        }))
    },
  )
})

const distributionSelector = chainQuery(
  'distribution',
  async ({ rpc }, { distributor, id }: DistributionId) =>
    /^[1-9]\d*$/.test(id)
      ? toDistribution(distributor, await ask(rpc, distributor, { distribution: { id: parseJson(id) } }))
      : null,
)

/**
 * Makes a `useChoices`. `more` gives the other fields that a pick fills in, or false to leave
 * a distribution out.
 */
export function distributionChoices<More extends object>(
  more: (found: Distribution & { savedRate?: Rate }) => More | false,
) {
  return function useChoices(data: DistributionId): Choice<DistributionId & More>[] | undefined {
    return useSearch(distributionsSelector, data.distributor)?.flatMap((found) => {
      const { distributor, id, token } = found
      const others = more(found)
      return others
        ? { label: [`#${id}`, token.denom, distributor], data: { distributor, id, ...others } }
        : []
    })
  }
}

export function useDistribution({ distributor, id }: DistributionId) {
  return useLookup(distributor, () => distributionSelector({ distributor, id }))
}
