import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { formatShare } from '../../core/cosmos/amount'
import type { Dao } from '../../core/daos/types'
import { queryMemberList, type MemberList } from '../../core/members/queryMemberList'
import { queryParticipation } from '../../core/members/turnout'
import { shownName } from '../../core/names/createNames'
import { totalPowerSelector } from '../../state/daos/daoSelectors'
import { chainReading, useReading } from '../../state/chainReading'
import { votersSignal } from '../../state/daos/signals'
import { useNaming } from '../../state/names/NamingContext'
import { useOptional } from '../../state/useOptional'
import { LongList } from '../../ui/LongList'
import { Notice } from '../../ui/Notice'
import { DaoFrame } from '../dao/DaoFrame'
import { Members } from '../dao/Members'
import { useDao } from '../dao/useDao'
import { LoadFailure } from '../shell/LoadFailure'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { DaoBook } from './DaoBook'
import { MemberRow } from './MemberRow'

const STEP = 50

const rollReading = chainReading('roll', ({ rpc }, dao: Dao) => queryMemberList(rpc, dao))
const participationReading = chainReading('participation', ({ rpc }, dao: Dao) =>
  queryParticipation(rpc, dao),
)

export default function MembersPage() {
  const { t } = useTranslation()
  const dao = useDao()
  const reading = useReading(rollReading(dao))
  useOptional(votersSignal(dao.votingModule))
  return (
    <DaoFrame>
      <div className="columns">
        <Panel title={t('dao.members')}>
          <ReadingView reading={reading}>
            {(roll) => (roll?.members.length ? <RollView {...roll} /> : <Members />)}
          </ReadingView>
        </Panel>
        <Panel title={t('names.daoBook.title')}>
          <DaoBook />
        </Panel>
      </div>
    </DaoFrame>
  )
}

function RollView({ members, isComplete }: MemberList) {
  const { t } = useTranslation()
  const dao = useDao()
  const { names } = useNaming()
  const total = useOptional(totalPowerSelector(dao))
  const { value: turnout, failure, reload } = useReading(participationReading(dao))
  const [typed, setTyped] = useState('')
  const sought = typed.trim().toLowerCase()
  const found = members.filter(
    ({ address }) => address.includes(sought) || shownName(names, address)?.toLowerCase().includes(sought),
  )

  return (
    <>
      <p className="muted">{t('members.count', { count: members.length })}</p>
      {!isComplete && <Notice tone="warning">{t('members.cut', { number: members.length })}</Notice>}
      {failure && <LoadFailure error={failure.error} onRetry={reload} />}
      {members.length > STEP / 5 && (
        <input
          type="search"
          aria-label={t('members.find')}
          placeholder={t('members.find')}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      {found.length === 0 && <p className="empty">{t('members.noMatch')}</p>}
      <LongList items={found} step={STEP}>
        {(member) => (
          <MemberRow key={member.address} {...member} total={total} nameable>
            <span className="full-row member-detail">
              <span className="bar" aria-hidden="true">
                <span data-choice="yes" style={{ width: formatShare(member.power, total ?? '0', 'en') }} />
              </span>
              {turnout &&
                turnout.of > 0 &&
                t('members.voted', { voted: turnout.counts.get(member.address) ?? 0, count: turnout.of })}
            </span>
          </MemberRow>
        )}
      </LongList>
    </>
  )
}
