import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { membersSelector, totalPowerSelector } from '../../state/daos/daoSelectors'
import { findAdapter, VOTING_ADAPTERS } from '../../core/daos/registry'
import { formatShare } from '../../core/cosmos/amount'
import { useOptional } from '../../state/useOptional'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { PagedList } from '../shell/PagedList'
import { Power } from './Power'
import { UnknownModule } from './UnknownModule'
import { useDao } from './useDao'

export function Members() {
  const module = useDao().votingModule
  return findAdapter(VOTING_ADAPTERS, module) ? (
    <MemberList />
  ) : (
    <UnknownModule module={module} role="voting" />
  )
}

function MemberList() {
  const { t, i18n } = useTranslation()
  const dao = useDao()
  const module = dao.votingModule
  const total = useOptional(totalPowerSelector(dao))
  const { unlisted } = useRecoilValue(membersSelector({ module }))
  if (unlisted) {
    return (
      <p className="muted">
        {t('dao.unlistedMembers')}{' '}
        {total && <Sentence id="dao.totalPower" values={{ power: <Power amount={total} /> }} />}
      </p>
    )
  }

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
