import { useMemo } from 'react'
import { useRecoilValueLoadable } from 'recoil'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { stringifyJson } from '../../core/cosmos/json'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { queryOpenChainProposals } from '../../core/gov/queryChainProposals'
import type { DaoTouching } from '../../core/inbox/queryTouching'
import { chainReading, type Reading, useReading } from '../../state/chainReading'
import { useChain } from '../../state/connection'
import { govSupportSelector } from '../../state/gov'
import { useAddedOn } from '../../state/ours/addedContracts'
import { inTurn } from '../review/inTurn'
import { type Reviewers, reviewInPage, useReviewers } from '../review/useReview'

/**
 * By the DAO's address. `failure` says why its look failed, and `items` are then those of the look before.
 */
export type Touching = { byDao: Record<string, DaoTouching & { failure?: string }>; isDone: boolean }

type Params = [Reviewers, { address: string; added: string[] }[]]

const NONE: Touching = { byDao: {}, isDone: true }

const touchingReading = chainReading<Touching, Params>(
  'touching',
  async (tools, [reviewers, daos], report, before) => {
    const open = (await queryOpenChainProposals(tools)).filter(({ msgs }) => msgs.length > 0)
    if (open.length === 0) return NONE
    const { queryTouching } = await import('../../core/inbox/queryTouching')
    const byDao: Touching['byDao'] = {}

    async function lookAt({ address, added }: Params[1][number]) {
      const earlier = before?.byDao[address]
      try {
        // An address that holds no DAO has nothing to touch, and the page says so already.
        const { dao } = await lookUpDao(tools.rpc, address)
        if (!dao) return
        byDao[address] = await queryTouching(tools, dao, open, {
          cache: tools.cache,
          added,
          earlier: tools.isAsked && earlier ? { items: earlier.items } : earlier,
          review: (request) => inTurn(tools.signal, () => reviewInPage(tools, reviewers, request)),
          onProgress(items) {
            byDao[address] = { items }
            report({ byDao: { ...byDao }, isDone: false })
          },
        })
      } catch (error) {
        const items = (earlier?.items ?? []).filter(({ proposal }) =>
          open.some(({ id }) => id === proposal.id),
        )
        byDao[address] = { items, failure: errorMessage(error) }
      }
    }

    await Promise.all(daos.map(lookAt))
    return { byDao, isDone: true }
  },
  {
    keyOf: ([{ key }, daos]) => key + stringifyJson(daos),
    isIncomplete: ({ byDao }) => Object.values(byDao).some((one) => mayMissOne(one) || one.isUnanswered),
  },
)

export function mayMissOne({ failure, isPartial }: Touching['byDao'][string]): boolean {
  return failure !== undefined || isPartial === true
}

/** The chain's open proposals that touch these DAOs, each with the verdict as that DAO sees it. */
export function useTouching(addresses: string[]): Reading<Touching> {
  const reviewers = useReviewers()
  const added = useAddedOn(useChain().chainId)
  const support = useRecoilValueLoadable(govSupportSelector())
  const hasNone = support.valueMaybe() === 'none'
  // If the query for gov support failed, run the reading anyway, so that it retries and reports the error.
  const isAsked = support.state !== 'loading' && !hasNone
  const daos = addresses.map((address) => ({
    address,
    added: added.flatMap((one) => (one.dao === address ? one.address : [])),
  }))
  const reading = useReading(isAsked ? touchingReading([reviewers, daos]) : undefined)
  return useMemo(() => (hasNone ? { ...reading, value: NONE } : reading), [hasNone, reading])
}

/** True once it is known that there is nothing to show. */
export function isQuiet({ value, failure }: Reading<Touching>): boolean {
  if (failure || !value?.isDone) return false
  return Object.values(value.byDao).every((one) => one.items.length === 0 && !mayMissOne(one))
}
