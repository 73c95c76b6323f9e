import { useTranslation } from 'react-i18next'
import { constSelector, useRecoilValue } from 'recoil'
import { formatShare } from '../../core/cosmos/amount'
import { formatPercent } from '../../core/cosmos/decimal'
import type { ChainChoice, ChainProposal } from '../../core/gov/ChainProposal'
import { castStake, rulesFor, tallyOutcome, tallyRules } from '../../core/gov/tally'
import { stakingDenomSelector } from '../../state/chainModules'
import { govParamsSelector, liveTallySelector } from '../../state/gov'
import { CoinList } from '../../ui/CoinList'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { useCounting } from './useCounting'

type Props = { proposal: ChainProposal }

export const SHOWN_CHOICES: ChainChoice[] = ['yes', 'no', 'no_with_veto', 'abstain']

/** The votes so far, or at the end, against the chain's rules. It may suspend. */
export function ChainTally({ proposal }: Props) {
  const { t, i18n } = useTranslation()
  const isVoting = proposal.status === 'voting'
  const tally =
    useRecoilValue(isVoting ? liveTallySelector(proposal.id) : constSelector(null)) ?? proposal.finalTally
  const counting = useCounting(proposal)
  const whole = counting?.bonded ?? castStake(tally)

  return (
    <>
      {isVoting && counting && (
        <p className="outlook">
          {t(`chainGov.outlook.${tallyOutcome(tally, counting.bonded, counting.rules)}`)}
        </p>
      )}
      <span className="bar" aria-hidden>
        {SHOWN_CHOICES.map((choice) => (
          <span
            key={choice}
            data-choice={choice}
            style={{ width: formatShare(tally[choice], whole, 'en') }}
          />
        ))}
      </span>
      <ul className="tally chain-tally">
        {SHOWN_CHOICES.map((choice) => (
          <li key={choice} data-choice={choice}>
            <span className="grow">{t(`actions.govVote.options.${choice}`)}</span>
            <span className="share">{formatShare(tally[choice], whole, i18n.language)}</span>
            {tally[choice] !== '0' && (
              <span className="muted small stake">
                <Stake amount={tally[choice]} />
              </span>
            )}
          </li>
        ))}
      </ul>
      {!counting && <p className="muted">{t('chainGov.tally.pruned')}</p>}
      {counting &&
        tallyRules(tally, counting.bonded, counting.rules).map(({ kind, share, part, whole, met }) => (
          <div key={kind} className="requirement" data-requirement={kind} data-met={met}>
            <div className="grow">
              <strong>{t(`chainGov.tally.${kind}.name`)}</strong>{' '}
              {t(`chainGov.tally.${kind}.rule`, { percent: formatPercent(share, i18n.language) })}
              <div className="muted">
                {t(`chainGov.tally.${kind}.progress`, { share: formatShare(part, whole, i18n.language) })}
              </div>
            </div>
            <span className="tag">
              {t(
                !met ? 'proposal.tally.notMet' : isVoting ? 'proposal.tally.metAtEnd' : 'proposal.tally.met',
              )}
            </span>
          </div>
        ))}
      {isVoting && <p className="muted">{t('proposal.tally.revoting')}</p>}
      {isVoting && proposal.expedited && <p className="muted">{t('chainGov.tally.expedited')}</p>}
    </>
  )
}

/** How far a proposal is from its vote. It may suspend. */
export function Deposit({ proposal }: Props) {
  const { t } = useTranslation()
  const { minDeposit } = rulesFor(proposal, useRecoilValue(govParamsSelector()))
  const values = { paid: <CoinList coins={proposal.deposit} />, needed: <CoinList coins={minDeposit} /> }
  return (
    <>
      <p>
        <Sentence id="chainGov.deposit.progress" values={values} />
      </p>
      <p className="muted">{t('chainGov.deposit.hint')}</p>
    </>
  )
}

/** An amount of the coin that the chain stakes. It may suspend. */
export function Stake({ amount }: { amount: string }) {
  const denom = useRecoilValue(stakingDenomSelector())
  return denom ? <TokenAmount token={{ type: 'native', denom }} amount={amount} repeated /> : amount
}
