import { useTranslation } from 'react-i18next'
import { membersSelector, totalPowerSelector } from '../../adapters/daoSelectors'
import { findAdapter, VOTING_ADAPTERS } from '../../adapters/registry'
import { formatShare } from '../../cosmos/amount'
import { useOptional } from '../../state/useOptional'
import { Address } from '../../ui/Address'
import { PagedList } from '../shell/PagedList'
import { Power } from './Power'
import { UnknownModule } from './UnknownModule'
import { useDao } from './useDao'

export function Members() {
  const { t, i18n } = useTranslation()
  const dao = useDao()
  const module = dao.votingModule
  const total = useOptional(totalPowerSelector(dao))
  if (!findAdapter(VOTING_ADAPTERS, module)) return <UnknownModule module={module} role="voting" />

  return (
    <PagedList page={(after?: string) => membersSelector({ module, after })} empty={t('dao.noMembers')}>
      {({ address, power }) => (
        <li key={address} className="row">
          <span className="grow">
            <Address address={address} short />
          </span>
          <Power amount={power} />
          <span className="muted share">{total && formatShare(power, total, i18n.language)}</span>
        </li>
      )}
    </PagedList>
  )
}
