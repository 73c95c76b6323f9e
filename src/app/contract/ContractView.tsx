import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useRecoilValue } from 'recoil'
import { CoreActionKey } from '../../actionBase/types'
import type { ContractInfo } from '../../core/chain/wasm'
import type { Dao } from '../../core/daos/types'
import type { Ours } from '../../core/ours/Ours'
import { tokensIn } from '../../core/ours/sentences'
import QueryPanel from '../../forms/schemas/QueryPanel'
import { useKnownSchema } from '../../forms/schemas/useKnownSchema'
import { useChain } from '../../state/connection'
import { holdingsSelector } from '../../state/tokens'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { useName } from '../../ui/DisplayContext'
import { Identicon } from '../../ui/Identicon'
import { NameTag } from '../../ui/NameTag'
import { SafeText } from '../../ui/SafeText'
import { Skeleton } from '../../ui/Skeleton'
import { AmountList } from '../control/AmountList'
import { useStartDraft } from '../control/useStartDraft'
import { paths } from '../paths'
import { PageTitle } from '../shell/PageTitle'
import { Panel } from '../shell/Panel'
import { CodePanel } from './CodePanel'
import { FollowContract } from './FollowContract'
import { Storage } from './Storage'

import '../../forms/schemas/schemas.css'
import '../dao/dao.css'

/** `children` say what the contract is to a DAO. */
type Props = { address: string; info: ContractInfo; dao?: Dao; ours?: Ours; children: ReactNode }

/** The most cw20s that are read. Each takes a query, and a DAO may have met hundreds. */
const MOST_CW20S = 30

export function ContractView({ address, info, dao, ours, children }: Props) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const name = useName(address)
  return (
    <div className="stack">
      <FollowContract address={address} />
      {dao && (
        <Link className="crumb" to={paths.control(chainId, dao.address)}>
          <SafeText>{dao.name}</SafeText>
        </Link>
      )}
      <div className="page-head">
        <span className="dao-picture">
          <Identicon address={address} />
        </span>
        <div className="grow stack tight">
          <PageTitle>{t('contract.title')}</PageTitle>
          <div className="meta">
            {name && <NameTag name={name} />}
            <Address address={address} bare />
          </div>
        </div>
        {dao && <ProposeCall dao={dao.address} contract={address} />}
      </div>
      <div className="columns halves">
        <div className="stack">
          {children}
          <Storage address={address} />
        </div>
        <div className="stack">
          <Panel title={t('contract.code.title')}>
            <CodePanel address={address} info={info} />
          </Panel>
          <Panel title={t('contract.balances')}>
            <Balances address={address} ours={ours} />
          </Panel>
          <Panel title={t('contract.queries')}>
            {/* The form needs the contract's whole code, which is fetched only on request. */}
            <Disclosure summary={t('schemas.query.open')}>
              <Queries address={address} />
            </Disclosure>
          </Panel>
        </div>
      </div>
    </div>
  )
}

function ProposeCall({ dao, contract }: { dao: string; contract: string }) {
  const { t } = useTranslation()
  const startDraft = useStartDraft(dao)
  const unfinished = [{ at: 0, key: CoreActionKey.Execute, data: { contract } }]
  return (
    <button type="button" className="primary" onClick={() => startDraft({ unfinished })}>
      <Plus />
      {t('contract.propose')}
    </button>
  )
}

function Balances({ address, ours }: { address: string; ours?: Ours }) {
  const { t } = useTranslation()
  const cw20s = (ours ? tokensIn(ours) : []).flatMap(({ type, denom }) => (type === 'cw20' ? denom : []))
  const held = useRecoilValue(holdingsSelector({ address, cw20s: cw20s.slice(0, MOST_CW20S) })).filter(
    ({ amount }) => amount !== '0',
  )
  return (
    <>
      {held.length > 0 ? <AmountList amounts={held} /> : <p>{t('contract.noBalances')}</p>}
      <p className="muted small">{t('contract.balancesHint')}</p>
    </>
  )
}

function Queries({ address }: { address: string }) {
  const { code, known } = useKnownSchema({ contract: address })
  return code ? <QueryPanel contract={address} code={code} known={known} /> : <Skeleton />
}
