import { useTranslation } from 'react-i18next'
import { formatShare } from '../../core/cosmos/amount'
import { queryVests, type Vest } from '../../core/treasury/queryVests'
import { chainReading, useReading } from '../../state/chainReading'
import { Address } from '../../ui/Address'
import { LongList } from '../../ui/LongList'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { useDao } from '../dao/useDao'
import { ReadingPanel } from '../shell/ReadingView'

const vestsReading = chainReading('vests', ({ rpc }, dao: string) => queryVests(rpc, dao))

export function VestsPanel() {
  const { t } = useTranslation()
  const isOver = ({ state }: Vest) => Number(state?.left === '0')
  return (
    <ReadingPanel title={t('treasury.vests')} reading={useReading(vestsReading(useDao().address))}>
      {(vests) => (
        <LongList items={vests.toSorted((a, b) => isOver(a) - isOver(b))} step={10}>
          {(vest) => <VestRow key={vest.address} {...vest} />}
        </LongList>
      )}
    </ReadingPanel>
  )
}

function VestRow({ address, recipient, state }: Vest) {
  const { t } = useTranslation()
  return (
    <li className="row" data-vest={address}>
      <strong className="grow one-line">
        <SafeText>{state?.title ?? ''}</SafeText>
      </strong>
      {state?.isCancelled && <span className="tag">{t('treasury.cancelled')}</span>}
      <span className="full-row small">
        <Sentence id="ledger.to" values={{ party: <Address address={recipient} short /> }} />
      </span>
      {state ? (
        <div className="full-row stack tight small">
          <span className="bar" aria-hidden="true">
            <span
              data-choice="yes"
              style={{ width: formatShare(BigInt(state.total) - BigInt(state.left), state.total, 'en') }}
            />
          </span>
          <span>
            <Sentence
              id="treasury.vestLeft"
              values={{
                left: <TokenAmount token={state.token} amount={state.left} />,
                total: <TokenAmount token={state.token} amount={state.total} repeated />,
              }}
            />
          </span>
        </div>
      ) : (
        <span className="full-row warning-text small">{t('treasury.silentVest')}</span>
      )}
      <span className="full-row muted small">
        <Address address={address} short bare />
      </span>
    </li>
  )
}
