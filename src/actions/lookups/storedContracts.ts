import { isAddress } from '../../core/cosmos/address'
import type { Choice } from './ChoicePicker'
import { itemsSelector } from './items'
import { useLookup, useSearch } from './useLookup'

type Item = { key: string; value: string }

function contractsUnder(name: string, items: Item[] | undefined) {
  return items
    ?.filter(({ key, value }) => (key === name || key.startsWith(`${name}:`)) && isAddress(value))
    .map(({ key, value }) => ({ key, contract: value }))
}

/**
 * The contracts that a DAO notes in its items, under `name` or `name:anything`. Undefined
 * until the DAO answers.
 */
export function useStoredContracts(
  dao: string,
  name: string,
): { key: string; contract: string }[] | undefined {
  return contractsUnder(
    name,
    useLookup(dao, (sender) => itemsSelector({ sender, typed: [] })),
  )
}

/**
 * A `useChoices` for `withLive`, which fills the field `contract` with one that the sender
 * notes under `name`.
 */
export function storedChoices(name: string): () => Choice<{ contract: string }>[] | undefined {
  return function useChoices() {
    return contractsUnder(name, useSearch(itemsSelector))?.map(({ key, contract }) => ({
      label: [key, contract],
      data: { contract },
    }))
  }
}
