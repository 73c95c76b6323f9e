import { useTranslation } from 'react-i18next'
import type { Dao } from '../../core/daos/types'
import { listed } from '../../core/history/listProposals'
import { queryAbsent } from '../../core/members/turnout'
import { chainReading, useReading } from '../../state/chainReading'
import { LongList } from '../../ui/LongList'
import { useDao } from '../dao/useDao'
import { MemberRow } from '../members/MemberRow'
import { ReadingView } from '../shell/ReadingView'
import type { ProposalProps } from './types'

const absentReading = chainReading(
  'absent',
  ({ rpc }, { dao, module, proposal }: ProposalProps & { dao: Dao }) =>
    queryAbsent(rpc, dao, listed(module, proposal)),
)

export default function AbsentMembers(props: ProposalProps) {
  const { t } = useTranslation()
  return (
    <ReadingView reading={useReading(absentReading({ ...props, dao: useDao() }))}>
      {(absent) =>
        absent ? (
          <>
            {absent.isOfToday && <p className="muted small">{t('proposal.absent.ofToday')}</p>}
            {!absent.isComplete && <p className="muted small">{t('proposal.absent.cut')}</p>}
            {absent.members.length === 0 && <p className="empty">{t('proposal.absent.none')}</p>}
            <LongList items={absent.members} step={20}>
              {(member) => <MemberRow key={member.address} {...member} />}
            </LongList>
          </>
        ) : (
          <p className="empty">{t('dao.unlistedMembers')}</p>
        )
      }
    </ReadingView>
  )
}
