import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { positionSelector } from '../../../state/daos/positionSelector'
import type { Staking } from '../../../core/daos/staking/types'
import { useTransaction } from '../../../state/useTransaction'
import { useAccount } from '../../../state/useWallets'
import { TokenAmount } from '../../../ui/TokenAmount'
import { TransactionStatus } from '../../shell/TransactionStatus'
import { useDao } from '../useDao'
import { NftName, NftStakeForm } from './NftStakeForm'
import { TokenStakeForm } from './TokenStakeForm'
import { Unstaking } from './Unstaking'

/** Where a holder becomes a voter, and stops being one. It may suspend. */
export default function StakingPanel({ staking }: { staking: Staking }) {
  const { t } = useTranslation()
  const address = useAccount()?.address
  if (!address) return <p className="empty">{t('staking.connect')}</p>
  return <Stake key={address} staking={staking} address={address} />
}

function Stake({ staking, address }: { staking: Staking; address: string }) {
  const module = useDao().votingModule
  const transaction = useTransaction({ kind: 'stake', subject: `${module.address}/${address}` })
  const position = useRecoilValue(positionSelector({ module, address }))
  if (!position) return null

  return (
    <>
      {staking.kind === 'token' && 'token' in position && (
        <>
          <TokenStakeForm staking={staking} position={position} transaction={transaction} />
          <Unstaking position={position} claimMsg={staking.claimMsg(position)} transaction={transaction}>
            {(amount) => <TokenAmount token={position.token} amount={amount} />}
          </Unstaking>
        </>
      )}
      {staking.kind === 'nft' && 'collection' in position && (
        <>
          <NftStakeForm staking={staking} position={position} transaction={transaction} />
          <Unstaking position={position} claimMsg={staking.claimMsg(position)} transaction={transaction}>
            {(ids) => ids.map((id) => <NftName key={id} id={id} />)}
          </Unstaking>
        </>
      )}
      <TransactionStatus transaction={transaction} />
    </>
  )
}
