import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import type { Ours, RemoteAccount } from '../../core/ours/Ours'
import { isUnanswered, queryRemoteHoldings, type RemoteHoldings } from '../../core/ours/remoteHoldings'
import { remoteSentence } from '../../core/ours/sentences'
import { chainReading, useReading } from '../../state/chainReading'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { LongList } from '../../ui/LongList'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { AmountList } from '../control/AmountList'
import { MissedList } from '../control/MissedList'
import { OursSentence } from '../control/OursSentence'
import { Powers } from '../control/Powers'
import { paths } from '../paths'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { RefreshButton } from '../shell/RefreshButton'
import { FarDisplay } from './FarDisplay'
import UnreachedNotice from './UnreachedNotice'
import { useChainName } from './useChainName'

import './remote.css'

const STEP = 10

const holdingsReading = chainReading(
  'remoteHoldings',
  (client, { dao, account }: { dao: string; account: RemoteAccount }) =>
    queryRemoteHoldings(client, dao, account),
  { isIncomplete: isUnanswered },
)

type Props = {
  ours: Ours
  /** Lists each power over an account, where the treasury only counts their holders. */
  listsPowers?: boolean
}

/** The DAO's accounts on other chains. Each is read by itself, so that one chain's node holds up no other. */
export default function RemoteAccounts(props: Props) {
  const { t } = useTranslation()
  return (
    <Panel title={t('remote.title')}>
      <LongList items={props.ours.remote} step={STEP}>
        {(account) => <AccountRow key={account.via} {...props} account={account} />}
      </LongList>
    </Panel>
  )
}

function AccountRow({ account, ...props }: Props & { account: RemoteAccount }) {
  const { t } = useTranslation()
  const nameOf = useChainName()
  const { address, chainId } = account
  const reading = useReading(holdingsReading({ dao: props.ours.dao, account }))
  const held = reading.value?.value
  const isOurs = held?.isConfirmed !== false

  return (
    <li className="remote-account" data-controlled={isOurs ? address : undefined} data-chain={chainId}>
      <div className="remote-head">
        <h3>
          <SafeText>{nameOf(chainId) || t('remote.unknownChain')}</SafeText>
        </h3>
        <RefreshButton readings={[reading]} />
      </div>
      {held ? (
        <FarDisplay chain={held.chain} tokens={held.tokens}>
          <Address address={address} short={!props.listsPowers} isContract={account.kind === 'polytone'} />
        </FarDisplay>
      ) : (
        <span className="mono">{address}</span>
      )}
      <p className="muted small">
        <OursSentence say={(words) => remoteSentence(account, words)} />
      </p>
      <ReadingView reading={reading}>
        {({ value, unreached }) =>
          unreached ? (
            <UnreachedNotice unreached={unreached} />
          ) : (
            <Holdings {...props} address={address} held={value} />
          )
        }
      </ReadingView>
    </li>
  )
}

function Holdings({ ours, listsPowers, address, held }: Props & { address: string; held: RemoteHoldings }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const { chain, tokens, balances, staked, powers, missed, height } = held
  if (!held.isConfirmed) return <Notice tone="danger">{t('remote.unconfirmed')}</Notice>
  const atHome = ours.powers.filter(({ reachesRemote }) => reachesRemote === address)
  const others = [...atHome, ...powers].filter(({ kind, isOutsider }) => isOutsider && kind !== 'governance')
  const count = new Set(others.map(({ holder }) => holder)).size

  return (
    <>
      <FarDisplay chain={chain} tokens={tokens}>
        <div className="stack tight" data-funds={address}>
          {balances.length > 0 ? (
            <AmountList amounts={balances} />
          ) : (
            <p className="muted">{t('remote.empty')}</p>
          )}
          {staked.length > 0 && (
            <Fact label={t('remote.staked')}>
              <AmountList amounts={staked} />
            </Fact>
          )}
        </div>
        {missed.length > 0 && <MissedList missed={missed} />}
      </FarDisplay>
      <p className="small">
        <span className={count > 0 ? 'warning-text' : 'muted'}>
          {count > 0 ? t('remote.others', { count }) : missed.length === 0 && t('remote.noOthers')}
        </span>{' '}
        {!listsPowers && count > 0 && <Link to={paths.control(chainId, ours.dao)}>{t('remote.seeWho')}</Link>}
        {listsPowers && atHome.length > 0 && t('remote.noteAdminAbove')}
      </p>
      {listsPowers && (
        <FarDisplay chain={chain} tokens={tokens}>
          <Powers ours={ours} powers={powers} />
        </FarDisplay>
      )}
      <p className="muted small">{t('remote.asOf', { height })}</p>
    </>
  )
}
