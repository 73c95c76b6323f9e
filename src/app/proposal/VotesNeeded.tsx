import { useTranslation } from 'react-i18next'
import { passesAtEnd, yesNeeded } from '../../core/daos/outlook'
import type { Proposal } from '../../core/daos/proposal'
import { Sentence } from '../../ui/Sentence'
import { Power } from '../dao/Power'

/** Where an open vote stands, in a line or two. */
export function VotesNeeded({ proposal }: { proposal: Proposal }) {
  const { t } = useTranslation()
  const needed = yesNeeded(proposal)
  const passes = passesAtEnd(proposal)
  const more = needed !== undefined && needed > 0n && (
    <Sentence
      id={passes ? 'proposal.needs.early' : 'proposal.needs.more'}
      values={{ power: <Power amount={needed} /> }}
    />
  )
  const atEnd = t(passes ? 'proposal.needs.passes' : 'proposal.needs.fails')
  return (
    <div data-outlook={passes ? 'passes' : 'fails'}>
      <p className="outlook">{passes || !more ? atEnd : more}</p>
      {more && <p className="muted small">{passes ? more : atEnd}</p>}
    </div>
  )
}
