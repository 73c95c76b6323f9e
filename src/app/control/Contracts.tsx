import { useTranslation } from 'react-i18next'
import type { Controlled, Ours } from '../../core/ours/Ours'
import { controlSentence, remoteSentence } from '../../core/ours/sentences'
import { Address } from '../../ui/Address'
import { LongList } from '../../ui/LongList'
import { AmountList } from './AmountList'
import { OursSentence } from './OursSentence'

const STEP = 50

/** Each contract of ours, how we control it, and what it holds. */
export function Contracts({ ours: { contracts, remote } }: { ours: Ours }) {
  const { t } = useTranslation()
  return (
    <>
      <LongList items={contracts} step={STEP}>
        {(contract) => (
          <li key={contract.address} className="controlled" data-controlled={contract.address}>
            <ContractFacts contract={contract} />
            <AmountList amounts={contract.balances} />
          </li>
        )}
      </LongList>
      {remote.length > 0 && (
        <>
          <h3>{t('control.remote')}</h3>
          <LongList items={remote} step={STEP}>
            {(account) => (
              <li key={account.address} className="missed" data-controlled={account.address}>
                <OursSentence say={(words) => remoteSentence(account, words)} />
              </li>
            )}
          </LongList>
        </>
      )}
    </>
  )
}

export function ContractFacts({ contract: { address, controls } }: { contract: Controlled }) {
  return (
    <div className="grow">
      <Address address={address} short nameable />
      <p className="muted small">
        <OursSentence say={(words) => controls.map((control) => controlSentence(control, words)).join(' ')} />
      </p>
    </div>
  )
}
