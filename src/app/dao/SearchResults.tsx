import { SearchX } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { usePluggedMakers } from '../../actions/plugged/pluggedMakers'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { isCutShort } from '../../core/history/listProposals'
import { MOST_PROPOSALS } from '../../core/history/syncProposals'
import { useReading } from '../../state/chainReading'
import { EmptyState } from '../../ui/EmptyState'
import { ReadingView } from '../shell/ReadingView'
import { LinkList } from '../shell/LinkList'
import { ProposalRow } from './ProposalRow'
import { useDao } from './useDao'
import { type ProposalIndex, indexReading, useMatches } from './searchIndex'

const STEP = 15

type Props = { query: string; status: string }

export default function SearchResults(props: Props) {
  const dao = useDao()
  const plugins = usePluggedMakers().map(({ owner }) => owner.name)
  return (
    <ReadingView reading={useReading(indexReading({ dao, plugins }))}>
      {(index) => (
        <DaoActionsProvider dao={dao}>
          <Matches {...props} {...index} />
        </DaoActionsProvider>
      )}
    </ReadingView>
  )
}

function Matches(props: Props & ProposalIndex) {
  const { t } = useTranslation()
  const dao = useDao()
  const { all, status } = props
  const { probes, matches, isComplete } = useMatches(props, props.query)
  const found = matches.filter(({ proposal }) => !status || proposal.status === status)

  return (
    <>
      {probes}
      <p className="muted small" role="status">
        {t('search.found', { found: found.length, all: all.length })} {!isComplete && t('search.reading')}{' '}
        {isCutShort(all) && t('search.newestOnly', { most: MOST_PROPOSALS })}
      </p>
      {found.length === 0 && isComplete && (
        <EmptyState icon={<SearchX />}>
          {t('search.none')} <Link to={{ search: '' }}>{t('search.clear')}</Link>
        </EmptyState>
      )}
      <LinkList items={found} step={STEP} param="shown">
        {({ name, module, proposal }) => (
          <ProposalRow key={name} dao={dao} module={module} proposal={proposal} />
        )}
      </LinkList>
    </>
  )
}
