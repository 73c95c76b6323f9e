import { useTranslation } from 'react-i18next'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { WalletActionsProvider } from '../../actions/senders/WalletActionsProvider'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { DaoCrumb } from '../dao/DaoCrumb'
import { useDao } from '../dao/useDao'
import { PageTitle } from '../shell/PageTitle'
import { Inspector } from './Inspector'

/** Reads messages with no sender in mind. */
export function InspectPage() {
  const { t } = useTranslation()
  return (
    <div className="stack narrow">
      <PageTitle>{t('inspect.title')}</PageTitle>
      <DisplayProvider>
        <WalletActionsProvider address="">
          <Inspector />
        </WalletActionsProvider>
      </DisplayProvider>
    </div>
  )
}

/** Reads messages as the DAO would send them, so that its own actions are recognised. */
export function DaoInspectPage() {
  const { t } = useTranslation()
  return (
    <div className="stack narrow">
      <div className="stack tight">
        <DaoCrumb />
        <PageTitle>{t('inspect.title')}</PageTitle>
      </div>
      <DaoActionsProvider dao={useDao()}>
        <Inspector />
      </DaoActionsProvider>
    </div>
  )
}
