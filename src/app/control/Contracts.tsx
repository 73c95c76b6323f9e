import type { Controlled, Ours } from '../../core/ours/Ours'
import { controlSentence } from '../../core/ours/sentences'
import { Address } from '../../ui/Address'
import { LongList } from '../../ui/LongList'
import { AmountList } from './AmountList'
import { OursSentence } from './OursSentence'

const STEP = 50

/** Each contract of ours, how we control it, and what it holds. */
export function Contracts({ ours: { contracts } }: { ours: Ours }) {
  return (
    <LongList items={contracts} step={STEP}>
      {(contract) => (
        <li key={contract.address} className="controlled" data-controlled={contract.address}>
          <ContractFacts contract={contract} />
          <AmountList amounts={contract.balances} />
        </li>
      )}
    </LongList>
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
