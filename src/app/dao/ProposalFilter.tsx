import { Search } from 'lucide-react'
import { useEffect, useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { STATUSES } from '../../core/daos/proposal'
import { useUrlParam } from '../shell/useUrlParam'

export function useProposalFilter() {
  const [query, setQuery] = useUrlParam('q')
  const [status, setStatus] = useUrlParam('status')
  return { query, setQuery, status, setStatus }
}

export function ProposalFilter({ query, setQuery, status, setStatus }: ReturnType<typeof useProposalFilter>) {
  const { t } = useTranslation()
  // The box keeps its own text, since the URL updates a moment after each key and would undo
  // the keys typed meanwhile.
  const [typed, setTyped] = useState(query)
  const sent = useRef(new Set<string>())
  useEffect(() => {
    if (!sent.current.delete(query)) setTyped(query)
  }, [query])

  return (
    <div className="filters" role="search">
      <span className="search-box">
        <Search />
        <input
          type="search"
          aria-label={t('search.label')}
          placeholder={t('search.placeholder')}
          value={typed}
          onChange={({ target: { value } }) => {
            sent.current.add(value)
            setTyped(value)
            setQuery(value)
          }}
        />
      </span>
      <select
        aria-label={t('search.status')}
        value={status}
        onChange={({ target }) => setStatus(target.value)}
      >
        <option value="">{t('search.anyStatus')}</option>
        {STATUSES.map((name) => (
          <option key={name} value={name}>
            {t(`proposal.status.${name}`)}
          </option>
        ))}
      </select>
    </div>
  )
}
