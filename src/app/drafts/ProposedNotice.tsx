import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { useOutbox } from '../../state/outbox/outbox'
import { Notice } from '../../ui/Notice'
import { paths } from '../paths'
import type { DraftSession } from './useDraftSession'

/** Says that another version of the open draft is on chain already, as when a second tab has proposed it. */
export function ProposedNotice({
  session: { open },
  module,
}: {
  session: DraftSession
  module: ProposalModule
}) {
  const { t } = useTranslation()
  const { chainId, dao } = open.store.home
  const outcome = useOutbox().findLast(
    ({ source, outcome }) =>
      outcome?.state === 'succeeded' &&
      [open.id, ...open.formerIds].some((id) => source.contentId?.startsWith(`${id}/`)),
  )?.outcome
  if (outcome?.state !== 'succeeded') return null
  const id = proposalAdapterOf(module).createdProposalId(module, outcome.tx)

  return (
    <Notice tone="warning" code="draftProposed">
      {t('drafts.wasProposed')}{' '}
      <Link
        to={id === undefined ? paths.dao(chainId, dao) : paths.proposal(chainId, dao, module.prefix + id)}
      >
        {t('drafts.seeProposal')}
      </Link>
    </Notice>
  )
}
