import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useCreated } from '../contracts/useCreated'
import { collectionsSelector, nftsSelector } from '../lookups/tokens'
import { useIsThisChain } from '../lookups/useLocal'
import { useSearch } from '../lookups/useLookup'
import { burnNftSpec } from './burnNft/spec'
import { createCollectionSpec } from './createCollection/spec'
import { mintNftSpec } from './mintNft/spec'
import { transferNftSpec } from './transferNft/spec'

export const makeBurnNftAction = actionMaker(burnNftSpec, {
  Icon: emoji('🔥'),
  category: 'nfts',
  Component: lazy(() => import('./burnNft/Component')),
  useChoices: useNftChoices,
})

export const makeCreateCollectionAction = actionMaker(createCollectionSpec, {
  Icon: emoji('🎨'),
  category: 'nfts',
  Component: lazy(() => import('./createCollection/Component')),
  useLive: useCreated,
  useOffered: useIsThisChain,
})

export const makeMintNftAction = actionMaker(mintNftSpec, {
  Icon: emoji('🖼️'),
  category: 'nfts',
  Component: lazy(() => import('./mintNft/Component')),
  useChoices: () =>
    useSearch(collectionsSelector)?.map(({ collection, name }) => ({
      label: [name, collection],
      data: { collection },
    })),
  useDefaults: ({ address }) => ({ owner: address }),
})

export const makeTransferNftAction = actionMaker(transferNftSpec, {
  Icon: emoji('📦'),
  category: 'nfts',
  Component: lazy(() => import('./transferNft/Component')),
  useChoices: useNftChoices,
})

function useNftChoices(data: { collection: string }) {
  return useSearch(nftsSelector, data.collection)?.map(({ collection, name, tokenId }) => ({
    label: [name, tokenId, collection],
    data: { collection, tokenId },
  }))
}
