import { useTranslation } from 'react-i18next'
import type { Ours } from '../../core/ours/Ours'
import type { Reading } from '../../state/chainReading'
import { Address } from '../../ui/Address'
import { LongList } from '../../ui/LongList'
import { AmountList } from '../control/AmountList'
import { PositionFacts } from '../control/PositionFacts'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'

import '../control/control.css'

const STEP = 20

/** What the DAO has outside its own account: inside contracts, and in the other accounts that it controls. */
export function Positions({ reading }: { reading: Reading<Ours> }) {
  const { t } = useTranslation()
  // Sub DAOs have a panel of their own.
  const funded = (reading.value?.contracts ?? []).filter(
    ({ kind, balances }) => kind !== 'dao' && kind !== 'subDao' && balances.length > 0,
  )
  const [accounts, others] = [true, false].map((is) =>
    funded.filter(({ kind }) => (kind === 'account') === is),
  )
  return (
    <>
      <Panel title={t('positions.title')}>
        <ReadingView reading={reading}>
          {({ dao, positions, missed }) => (
            <>
              <p className="muted small">{t(positions.length > 0 ? 'positions.hint' : 'positions.none')}</p>
              <LongList items={positions} step={STEP}>
                {(position) => (
                  <li key={position.contract} className="position" data-position={position.contract}>
                    <Address address={position.contract} short isContract />
                    <PositionFacts dao={dao} position={position} />
                  </li>
                )}
              </LongList>
              {missed.some(({ code }) =>
                ['unanswered', 'stopped', 'history', 'transfers'].includes(code),
              ) && <p className="warning-text small">{t('positions.incomplete')}</p>}
            </>
          )}
        </ReadingView>
      </Panel>
      {funded.length > 0 && (
        <Panel title={t('positions.accounts')}>
          <Funds contracts={accounts} />
          {!!others?.length && <p className="muted small">{t('positions.mayOwe')}</p>}
          <Funds contracts={others} />
        </Panel>
      )}
    </>
  )
}

function Funds({ contracts = [] }: { contracts?: Ours['contracts'] }) {
  return (
    <LongList items={contracts} step={STEP}>
      {({ address, balances }) => (
        <li key={address} className="position" data-funds={address}>
          <Address address={address} short isContract />
          <AmountList amounts={balances} />
        </li>
      )}
    </LongList>
  )
}
