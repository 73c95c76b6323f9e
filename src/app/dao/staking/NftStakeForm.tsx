import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { NftPosition, NftStaking } from '../../../core/daos/staking/types'
import type { CosmosMsg } from '../../../core/cosmos/cosmosMsg'
import type { Transaction } from '../../../state/useTransaction'
import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import { Sentence } from '../../../ui/Sentence'

type Props = { staking: NftStaking; position: NftPosition; transaction: Transaction }

export function NftStakeForm({ staking, position, transaction }: Props) {
  const { t } = useTranslation()
  return (
    <>
      <Fact label={t('staking.collection')}>
        <Address address={position.collection} short />
      </Fact>
      <NftPicker
        legend={t('staking.held')}
        ids={position.held}
        button={t('staking.stake')}
        toMsgs={(ids) => staking.stakeMsgs(position, ids)}
        transaction={transaction}
      />
      <NftPicker
        legend={t('staking.staked')}
        ids={position.staked}
        button={t('staking.unstake')}
        toMsgs={(ids) => [staking.unstakeMsg(position, ids)]}
        transaction={transaction}
      />
    </>
  )
}

export function NftName({ id }: { id: string }) {
  return <Sentence id="staking.nft" values={{ id }} />
}

type PickerProps = {
  legend: string
  ids: string[]
  button: string
  toMsgs(ids: string[]): CosmosMsg[]
  transaction: Transaction
}

function NftPicker({ legend, ids, button, toMsgs, transaction }: PickerProps) {
  const { t } = useTranslation()
  const [ticked, setTicked] = useState<string[]>([])
  // An NFT may leave the list while it is ticked.
  const chosen = ids.filter((id) => ticked.includes(id))
  const toggle = (id: string) =>
    setTicked(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id])

  return (
    <fieldset className="nft-picker">
      <legend className="fact-label">{legend}</legend>
      <div className="nft-list">
        {ids.length === 0 && <span className="muted">{t('ui.none')}</span>}
        {ids.map((id) => (
          <label key={id}>
            <input type="checkbox" checked={chosen.includes(id)} onChange={() => toggle(id)} />{' '}
            <NftName id={id} />
          </label>
        ))}
      </div>
      {ids.length > 0 && (
        <button
          type="button"
          disabled={!transaction.canSend || chosen.length === 0}
          onClick={() => transaction.send(toMsgs(chosen), () => setTicked([]))}
        >
          {button}
        </button>
      )}
    </fieldset>
  )
}
