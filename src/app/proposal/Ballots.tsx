import { useTranslation } from 'react-i18next'
import { ballotsSelector } from '../../state/daos/proposalSelectors'
import { Address } from '../../ui/Address'
import { Folded } from '../../ui/Folded'
import { SafeText } from '../../ui/SafeText'
import { Power } from '../dao/Power'
import { PagedList } from '../shell/PagedList'
import type { ProposalProps } from './types'
import { useChoiceLabel } from './useChoiceLabel'

export function Ballots({ module, proposal }: ProposalProps) {
  const { t } = useTranslation()
  const labelOf = useChoiceLabel(proposal)
  return (
    <PagedList
      page={(after?: string) => ballotsSelector({ module, id: proposal.id, after })}
      empty={t('proposal.noVotes')}
    >
      {({ voter, choice, power, rationale }) => (
        <li key={voter} className="row">
          <span className="grow">
            <Address address={voter} short />
          </span>
          {!proposal.options && <span>{labelOf(choice)}</span>}
          <Power amount={power} />
          {proposal.options && <span className="full-row safe-text">{labelOf(choice)}</span>}
          {rationale && (
            <div className="muted full-row">
              <Folded>
                <q>
                  <SafeText>{rationale}</SafeText>
                </q>
              </Folded>
            </div>
          )}
        </li>
      )}
    </PagedList>
  )
}
