import { useTranslation } from 'react-i18next'
import type { Dao } from '../../core/daos/types'
import { type Claimable, queryClaims } from '../../core/treasury/queryClaims'
import { chainReading, useReading } from '../../state/chainReading'
import { type Transaction, useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Address } from '../../ui/Address'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { useDao } from '../dao/useDao'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { TransactionStatus } from '../shell/TransactionStatus'

const claimsReading = chainReading(
  'claims',
  async ({ rpc }, { dao, account }: { dao: Dao; account?: string }) =>
    account ? queryClaims(rpc, dao, account) : [],
)

/** The connected account's vests and rewards in this DAO. Absent where it has none. */
export function ClaimsPanel() {
  const account = useAccount()?.address
  return account && <OwnClaims key={account} account={account} />
}

function OwnClaims({ account }: { account: string }) {
  const { t } = useTranslation()
  const reading = useReading(claimsReading({ dao: useDao(), account }))
  const transaction = useTransaction({ kind: 'claim', subject: account })
  // Unstaked tokens have their button in the staking panel.
  const claims = reading.value?.filter(({ kind }) => kind !== 'unstaked')
  if (!claims?.length && !reading.failure && !transaction.outcome) return null
  return (
    <Panel title={t('inbox.reason.claim')}>
      <ReadingView reading={{ ...reading, value: claims }}>
        {(own) => (
          <ul className="rows">
            {own.map((claim) => (
              <ClaimRow key={claim.id} claim={claim} transaction={transaction} onClaimed={reading.reload} />
            ))}
          </ul>
        )}
      </ReadingView>
      <TransactionStatus transaction={transaction} />
    </Panel>
  )
}

type RowProps = { claim: Claimable; transaction: Transaction; onClaimed(): void; daoName?: string }

export function ClaimRow({
  claim: { kind, token, amount, vest, contract, msg },
  transaction,
  onClaimed,
  daoName,
}: RowProps) {
  const { t } = useTranslation()
  return (
    <li className="row centred" data-claim={kind}>
      <div className="grow">
        {token ? <TokenAmount token={token} amount={amount} /> : t('claims.nfts', { count: Number(amount) })}
        <div className="muted small">
          {daoName !== undefined && (
            <strong className="row-title">
              <SafeText>{daoName}</SafeText>
            </strong>
          )}
          {vest && token ? (
            <Sentence
              id="claims.vest"
              values={{
                title: (
                  <span className="one-line">
                    <SafeText>{vest.title}</SafeText>
                  </span>
                ),
                left: <TokenAmount token={token} amount={vest.left} repeated />,
              }}
            />
          ) : (
            t(`claims.${kind}`)
          )}{' '}
          <Address address={contract} short bare />
        </div>
      </div>
      <button
        type="button"
        className="primary"
        disabled={!transaction.canSend || amount === '0'}
        onClick={() => transaction.send([msg], onClaimed)}
      >
        {t('staking.claim')}
      </button>
    </li>
  )
}
