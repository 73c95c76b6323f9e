import { useTranslation } from 'react-i18next'
import type { Coin } from '../../core/cosmos/coin'
import { addressPrefix } from '../../core/cosmos/address'
import { moduleAccounts } from '../../core/names/moduleAccounts'
import type { BalanceChange } from '../../core/review/effects/Effects'
import type { Review } from '../../core/review/Review'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { Lines } from './Lines'

/** What the events say moves, or has moved. `label` names the sender's own balances. */
export function EffectList({ review, label }: { review: Review; label?: string }) {
  const { effects, sender, tokens, dao, stage, cost, abroad } = review
  const { t } = useTranslation()
  if (!effects) return null
  const { balances, nfts, contracts, stake } = effects
  const own = withFee(
    balances.filter(({ address }) => address === sender),
    sender,
    cost?.fee,
  )
  const modules = moduleAccounts(addressPrefix(sender))
  const isReward = ({ address, delta }: BalanceChange) =>
    modules.get(address) === 'distribution' && delta.startsWith('-')
  // Leave out the chain's staking pools, whose changes the lines on stake already show.
  const isPool = ({ address }: BalanceChange) =>
    stake.length > 0 && modules.get(address)?.endsWith('bonded_tokens_pool')
  // Coins that the chain escrows for an IBC transfer are not shown as anyone's gain.
  const others = (abroad?.staying ?? balances).filter(
    (change) => change.address !== sender && !isReward(change) && !isPool(change),
  )
  const short = (address = '') => <Address address={address} short />

  return (
    <>
      <Fact label={label ?? t(dao ? 'review.effects.treasury' : 'review.effects.wallet')}>
        {own.length === 0 && t(stage.name === 'executed' ? 'review.effects.wasSame' : 'review.effects.same')}
        {own.map((change) => (
          <OwnBalance key={change.token.denom} change={change} held={tokens[change.token.denom]?.held} />
        ))}
      </Fact>
      {cost?.fee && (
        <Fact label={t('transaction.fee')}>
          <TokenAmount token={{ type: 'native', denom: cost.fee.denom }} amount={cost.fee.amount} repeated />
        </Fact>
      )}
      <Lines label={t('review.effects.others')} items={others}>
        {(change) => (
          <>
            {short(change.address)} <Delta {...change} />
          </>
        )}
      </Lines>
      <Lines label={t('review.effects.rewards')} items={balances.filter(isReward)}>
        {({ token, delta }) => (
          <Sentence
            id="review.effects.collected"
            values={{ amount: <TokenAmount token={token} amount={delta.slice(1)} /> }}
          />
        )}
      </Lines>
      <Lines label={t('review.effects.nfts')} items={nfts}>
        {({ collection, tokenId, from, to }) => (
          <Sentence
            id={`review.effects.nft.${from ? (to ? 'moved' : 'burned') : 'minted'}`}
            values={{ tokenId, collection: short(collection), from: short(from), to: short(to) }}
          />
        )}
      </Lines>
      <Lines label={t('review.effects.contracts')} items={contracts}>
        {({ kind, address, codeId }) => (
          <Sentence id={`review.effects.${kind}`} values={{ contract: short(address), codeId }} />
        )}
      </Lines>
      <Lines label={t('review.effects.stake')} items={stake}>
        {({ kind, denom, amount, from, to }) => (
          <Sentence
            id={`review.effects.${kind}`}
            values={{
              amount: <TokenAmount token={{ type: 'native', denom }} amount={amount} />,
              from: short(from),
              to: short(to),
            }}
          />
        )}
      </Lines>
    </>
  )
}

function withFee(own: BalanceChange[], address: string, fee?: Coin): BalanceChange[] {
  if (!fee) return own
  const moved = own.find(({ token }) => token.denom === fee.denom)
  const delta = String(BigInt(moved?.delta ?? 0) - BigInt(fee.amount))
  return [
    ...own.filter((change) => change !== moved),
    { address, token: { type: 'native', denom: fee.denom }, delta },
  ]
}

function Delta({ token, delta }: BalanceChange) {
  const isLoss = delta.startsWith('-')
  return (
    <span className={isLoss ? 'loss' : undefined}>
      {isLoss ? '−' : '+'}
      <TokenAmount token={token} amount={isLoss ? delta.slice(1) : delta} />
    </span>
  )
}

function OwnBalance({ change, held }: { change: BalanceChange; held?: string }) {
  const after = held === undefined ? undefined : BigInt(held) + BigInt(change.delta)
  const amount = (value: string) => <TokenAmount token={change.token} amount={value} repeated />
  return (
    <div className="effect">
      <Delta {...change} />
      {held !== undefined && after !== undefined && after >= 0n && (
        <div className="effect-detail">
          <Sentence
            id="review.effects.fromTo"
            values={{ before: amount(held), after: amount(String(after)) }}
          />
        </div>
      )}
    </div>
  )
}
