import { useTranslation } from 'react-i18next'
import { useChain } from '../../state/connection'
import { daoNamesSelector } from '../../state/names/nameSelectors'
import { useOptional } from '../../state/useOptional'
import { DaoLink } from '../home/DaoLink'
import { Panel } from '../shell/Panel'
import { useDao } from './useDao'

export function SubDaoLinks() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const subDaos = useOptional(daoNamesSelector(useDao()))?.subDaos ?? []
  if (subDaos.length === 0) return null
  return (
    <Panel title={t('treasury.subDaos')}>
      <ul className="rows">
        {subDaos.map(({ address, name }) => (
          <DaoLink key={address} chainId={chainId} address={address} name={name || undefined} />
        ))}
      </ul>
    </Panel>
  )
}
