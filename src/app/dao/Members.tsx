import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { byPower } from '../../core/members/queryMemberList'
import { membersSelector, totalPowerSelector } from '../../state/daos/daoSelectors'
import { findAdapter, VOTING_ADAPTERS } from '../../core/daos/registry'
import { useOptional } from '../../state/useOptional'
import { Sentence } from '../../ui/Sentence'
import { MemberRow } from '../members/MemberRow'
import { Power } from './Power'
import { UnknownModule } from './UnknownModule'
import { useDao } from './useDao'

const SHOWN = 6

/** A few of the members. Their own page has all. */
export function Members() {
  const module = useDao().votingModule
  return findAdapter(VOTING_ADAPTERS, module) ? (
    <MemberList />
  ) : (
    <UnknownModule module={module} role="voting" />
  )
}

function MemberList() {
  const { t } = useTranslation()
  const dao = useDao()
  const module = dao.votingModule
  const total = useOptional(totalPowerSelector(dao))
  const { unlisted, items } = useRecoilValue(membersSelector({ module }))
  if (unlisted) {
    return (
      <p className="muted">
        {t('dao.unlistedMembers')}{' '}
        {total && <Sentence id="dao.totalPower" values={{ power: <Power amount={total} /> }} />}
      </p>
    )
  }

  if (items.length === 0) return <p className="empty">{t('dao.noMembers')}</p>
  return (
    <ul className="rows">
      {items
        .toSorted(byPower)
        .slice(0, SHOWN)
        .map((member) => (
          <MemberRow key={member.address} {...member} total={total} />
        ))}
    </ul>
  )
}
