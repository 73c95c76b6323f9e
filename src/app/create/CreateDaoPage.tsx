import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { queryCodeChecksum } from '../../core/chain/wasm'
import { chainQuery } from '../../state/chainQuery'
import { useChain } from '../../state/connection'
import { Notice } from '../../ui/Notice'
import { Boundary } from '../shell/Boundary'
import { PageTitle } from '../shell/PageTitle'
import { CreateDaoForm } from './CreateDaoForm'
import { daoKindsOn, NEEDED_CODES } from './daoKinds'

const coreChecksumSelector = chainQuery(
  'coreChecksum',
  ({ rpc }, codeId: string) => queryCodeChecksum(rpc, codeId),
  { isFinal: (checksum) => checksum !== null },
)

export default function CreateDaoPage() {
  const { t } = useTranslation()
  const chain = useChain()
  const { codeIds = {} } = chain
  const missing = NEEDED_CODES.members.filter((name) => !(name in codeIds)).join(', ')
  return (
    <div className="stack narrow">
      <PageTitle>{t('create.title')}</PageTitle>
      {daoKindsOn(chain).length > 0 ? (
        <Boundary lines={6}>
          <WithCoreCode codeIds={codeIds} />
        </Boundary>
      ) : (
        <Notice tone="warning">{t('create.noCodeIds', { chain: chain.name, missing })}</Notice>
      )}
    </div>
  )
}

function WithCoreCode({ codeIds }: { codeIds: Record<string, number> }) {
  const { t } = useTranslation()
  const codeId = String(codeIds['dao-dao-core'])
  const coreChecksum = useRecoilValue(coreChecksumSelector(codeId))
  if (!coreChecksum) return <Notice tone="danger">{t('create.noSuchCode', { codeId })}</Notice>
  return (
    <DisplayProvider>
      <CreateDaoForm codeIds={codeIds} coreChecksum={coreChecksum} />
    </DisplayProvider>
  )
}
