import { nftsSelector } from '../lookups/tokens'
import { useSearch } from '../lookups/useLookup'

export function useNftChoices(data: { collection: string }) {
  return useSearch(nftsSelector, data.collection)?.map(({ collection, name, tokenId }) => ({
    label: [name, tokenId, collection],
    data: { collection, tokenId },
  }))
}
