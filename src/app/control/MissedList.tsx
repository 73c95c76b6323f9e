import type { Missed } from '../../core/ours/Ours'
import { missedSentence } from '../../core/ours/sentences'
import { LongList } from '../../ui/LongList'
import { OursSentence } from './OursSentence'

const STEP = 5

/** Where a search fell short. */
export function MissedList({ missed }: { missed: Missed[] }) {
  return (
    <LongList items={missed} step={STEP}>
      {(one, index) => (
        <li key={index} className="missed small" data-missed={one.code}>
          <OursSentence say={(words) => missedSentence(one, words)} />
        </li>
      )}
    </LongList>
  )
}
