import { useTranslation } from 'react-i18next'
import { ballotsSelector } from '../../adapters/proposalSelectors'
import { Address } from '../../ui/Address'
import { SafeText } from '../../ui/SafeText'
import { Power } from '../dao/Power'
import { PagedList } from '../shell/PagedList'
import type { ProposalProps } from './types'

export function Ballots({ module, proposal: { id } }: ProposalProps) {
  const { t } = useTranslation()
  return (
    <PagedList
      page={(after?: string) => ballotsSelector({ module, id, after })}
      empty={t('proposal.noVotes')}
    >
      {({ voter, choice, power, rationale }) => (
        <li key={voter} className="row">
          <span className="grow">
            <Address address={voter} short />
          </span>
          <span>{t(`proposal.choice.${choice}`)}</span>
          <Power amount={power} />
          {rationale && (
            <q className="muted full-row">
              <SafeText>{rationale}</SafeText>
            </q>
          )}
        </li>
      )}
    </PagedList>
  )
}
