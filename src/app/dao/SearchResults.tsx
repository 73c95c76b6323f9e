import { SearchX } from 'lucide-react'
import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { catalogueOf } from '../../actions/catalogue'
import type { Dao } from '../../core/daos/types'
import { syncActionKeys } from '../../core/history/actionKeys'
import { type Listed, listProposals } from '../../core/history/listProposals'
import { searchable, searchProposals } from '../../core/history/searchProposals'
import { MOST_PROPOSALS } from '../../core/history/syncProposals'
import { chainReading, useReading } from '../../state/chainReading'
import { useNaming } from '../../state/names/NamingContext'
import { EmptyState } from '../../ui/EmptyState'
import { LongList } from '../../ui/LongList'
import { ReadingView } from '../shell/ReadingView'
import { useUrlParam } from '../shell/useUrlParam'
import { ProposalRow } from './ProposalRow'
import { useDao } from './useDao'

const STEP = 15

/** The actions come later, since reading them takes longer than fetching. */
type Index = { all: Listed[]; actions?: Map<string, string[]> }

const indexReading = chainReading<Index, Dao>('proposalIndex', async ({ chain, rpc, cache }, dao, report) => {
  const list = await listProposals(rpc, dao, cache)
  report(list)
  return { ...list, actions: await syncActionKeys({ chain, rpc }, dao, catalogueOf(chain), list, cache) }
})

type Props = { query: string; status: string }

export default function SearchResults(props: Props) {
  return (
    <ReadingView reading={useReading(indexReading(useDao()))}>
      {(index) => <Matches {...props} {...index} />}
    </ReadingView>
  )
}

function Matches({ query, status, all, actions }: Props & Index) {
  const { t } = useTranslation()
  const dao = useDao()
  const { entries: names } = useNaming().names
  const [shown, setShown] = useUrlParam('shown')
  const index = useMemo(
    () =>
      all.map((entry) =>
        searchable(entry, actions?.get(entry.name)?.map((key) => t(`actions.${key}.about.label`)) ?? []),
      ),
    [all, actions, t],
  )
  const found = searchProposals(index, query, names).filter(
    ({ proposal }) => !status || proposal.status === status,
  )

  return (
    <>
      <p className="muted small" role="status">
        {t('search.found', { found: found.length, all: all.length })} {!actions && t('search.reading')}{' '}
        {all.some(({ proposal }) => proposal.id > MOST_PROPOSALS) &&
          t('search.newestOnly', { most: MOST_PROPOSALS })}
      </p>
      {found.length === 0 && actions && (
        <EmptyState icon={<SearchX />}>
          {t('search.none')} <Link to={{ search: '' }}>{t('search.clear')}</Link>
        </EmptyState>
      )}
      <LongList items={found} step={STEP} shown={[Number(shown) || STEP, (count) => setShown(String(count))]}>
        {({ name, module, proposal }) => (
          <ProposalRow key={name} dao={dao} module={module} proposal={proposal} />
        )}
      </LongList>
    </>
  )
}
