import { Gavel } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useChain } from '../../state/connection'
import { govSupportSelector } from '../../state/gov'
import { useOptional } from '../../state/useOptional'
import { paths } from '../paths'

/** The way to the chain's proposals, on a chain that has any. */
export function GovLink({ dao }: { dao?: string }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  if (useOptional(govSupportSelector()) !== 'readable') return null
  return (
    <div className="buttons">
      <Link className="button" to={paths.gov(chainId, dao)}>
        <Gavel />
        {t('chainGov.title')}
      </Link>
    </div>
  )
}
