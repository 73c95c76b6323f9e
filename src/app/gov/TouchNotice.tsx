import { distinctBy } from '../../core/cosmos/distinctBy'
import type { Dao } from '../../core/daos/types'
import { type ChainProposal, isOpen } from '../../core/gov/ChainProposal'
import { touchesDao } from '../../core/review/gov/mayTouch'
import type { ReviewRequest } from '../../core/review/Review'
import { Address } from '../../ui/Address'
import { LongList } from '../../ui/LongList'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { useReview } from '../review/useReview'

type Props = { proposal: ChainProposal; request: ReviewRequest; dao: Dao }

/** Whether a proposal names or changes anything of the DAO's, and what. */
export function TouchNotice({ proposal, request, dao }: Props) {
  const { review } = useReview(request)
  if (!review || review.verdict === 'checking') return null
  const found = touchesDao(review)
  const touch = found === 'no' && request.seenBy?.isPartial ? 'maybe' : found
  // A proposal that never ran has changed nothing.
  if (touch !== 'yes' && request.stage.name === 'dropped') return null
  const all = review.touches ?? []
  // What is both named and changed is listed once, as changed.
  const touches = distinctBy(
    [...all, ...all.filter(({ how }) => how === 'changed')],
    ({ address }) => address,
  )
  const values = { dao: dao.name }

  return (
    <div data-touches={touch}>
      <Notice tone={touch === 'no' ? 'info' : 'warning'}>
        <strong>
          <Sentence id={`chainGov.touch.${touch}`} values={values} />
        </strong>{' '}
        {!isOpen(proposal) && <Sentence id="chainGov.touch.today" values={values} />}
        {touches.length > 0 && (
          <LongList items={touches} step={5}>
            {({ address, as, how }) => (
              <li key={address}>
                <Sentence
                  id={`chainGov.touch.${how}.${as}`}
                  values={{ what: <Address address={address} short /> }}
                />
              </li>
            )}
          </LongList>
        )}
      </Notice>
    </div>
  )
}
