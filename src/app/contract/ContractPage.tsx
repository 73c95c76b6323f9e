import { useTranslation } from 'react-i18next'
import { useSearchParams } from 'react-router'
import { useRecoilValue } from 'recoil'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import type { ContractInfo } from '../../core/chain/wasm'
import { isAddress } from '../../core/cosmos/address'
import type { Dao } from '../../core/daos/types'
import { useChain } from '../../state/connection'
import { contractInfoSelector } from '../../state/contracts'
import { daoLookupSelector } from '../../state/daos/daoSelectors'
import { eventSignal, FollowDao } from '../../state/daos/signals'
import { useOurs } from '../../state/ours/useOurs'
import { useOptional } from '../../state/useOptional'
import { Notice } from '../../ui/Notice'
import { OursDisplay } from '../control/OursDisplay'
import { DaoDisplay } from '../dao/DaoDisplay'
import { NotFound } from '../shell/NotFoundPage'
import { RouteAddress } from '../shell/RouteAddress'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { ContractView } from './ContractView'
import { DaoChooser } from './DaoChooser'
import { RelationToDao } from './RelationToDao'

import '../control/control.css'

type Props = { address: string; info: ContractInfo }

/** Any contract. `?dao=` names the DAO from whose side it is seen. */
export default function ContractPage() {
  return <RouteAddress>{(address) => <Lookup address={address} />}</RouteAddress>
}

function Lookup({ address }: { address: string }) {
  const { t } = useTranslation()
  const chain = useChain()
  const dao = useSearchParams()[0].get('dao')
  useOptional(eventSignal({ tag: 'execute._contract_address', address }))
  const info = useRecoilValue(contractInfoSelector({ contractAddress: address }))
  if (!info) return <NotFound reason={t('dao.noContract', { address, chain: chain.name })} />
  if (dao && isAddress(dao, chain.bech32Prefix)) return <DaoLookup {...{ address, info, dao }} />
  return <Alone {...{ address, info }} isDaoWrong={dao !== null} />
}

function DaoLookup({ dao: named, ...props }: Props & { dao: string }) {
  const { dao } = useRecoilValue(daoLookupSelector(named))
  if (!dao) return <Alone {...props} isDaoWrong />
  return (
    <DaoDisplay dao={dao}>
      <FollowDao dao={dao} />
      <FromDao key={dao.address} {...props} dao={dao} />
    </DaoDisplay>
  )
}

function Alone({ isDaoWrong, ...props }: Props & { isDaoWrong: boolean }) {
  const { t } = useTranslation()
  return (
    <DisplayProvider>
      <ContractView {...props}>
        <Panel title={t('contract.choose.title')}>
          {isDaoWrong && <Notice tone="warning">{t('contract.choose.noSuchDao')}</Notice>}
          <DaoChooser contract={props.address} />
        </Panel>
      </ContractView>
    </DisplayProvider>
  )
}

function FromDao({ dao, ...props }: Props & { dao: Dao }) {
  const { t } = useTranslation()
  const reading = useOurs(dao, { positions: true, showsPowers: true })
  return (
    <OursDisplay ours={reading.value}>
      <ContractView {...props} dao={dao} ours={reading.value}>
        <Panel title={t('contract.standing')}>
          <ReadingView reading={reading}>
            {(ours) => <RelationToDao ours={ours} address={props.address} />}
          </ReadingView>
        </Panel>
      </ContractView>
    </OursDisplay>
  )
}
