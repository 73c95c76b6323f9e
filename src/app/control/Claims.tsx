import { useTranslation } from 'react-i18next'
import type { Ours } from '../../core/ours/Ours'
import { Disclosure } from '../../ui/Disclosure'
import { LongList } from '../../ui/LongList'
import { Panel } from '../shell/Panel'
import { ContractFacts } from './Contracts'

const STEP = 10

/** Contracts that name the DAO as their admin, which any stranger can arrange. */
export function Claims({ ours: { claimed } }: { ours: Ours }) {
  const { t } = useTranslation()
  if (claimed.length === 0) return null
  return (
    <Panel title={t('control.claims')}>
      <p className="muted small">{t('control.claimsHint')}</p>
      <Disclosure summary={t('control.claimsCount', { count: claimed.length })}>
        <LongList items={claimed} step={STEP}>
          {(contract) => (
            <li key={contract.address} className="controlled" data-claimed={contract.address}>
              <ContractFacts contract={contract} />
            </li>
          )}
        </LongList>
      </Disclosure>
    </Panel>
  )
}
