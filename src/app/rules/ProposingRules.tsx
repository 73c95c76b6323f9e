import { useTranslation } from 'react-i18next'
import type { ProposingTerms } from '../../core/daos/types'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { UnknownModule } from '../dao/UnknownModule'

export function ProposingRules({ policy, deposit, approver, castsYes, unknownPrePropose }: ProposingTerms) {
  const { t } = useTranslation()
  const list = (id: string, addresses: string[]) =>
    addresses.length > 0 && (
      <div>
        {t(id)}
        {addresses.map((address) => (
          <div key={address}>
            <Address address={address} short />
          </div>
        ))}
      </div>
    )

  return (
    <>
      <Fact label={t('rules.proposing.label')}>
        {unknownPrePropose && <UnknownModule module={unknownPrePropose} role="prePropose" />}
        {policy &&
          t(`rules.proposing.${policy.anyone ? 'anyone' : policy.members ? 'members' : 'listed'}`)}{' '}
        {castsYes && t('proposing.castsYes')}{' '}
        {approver && (
          <Sentence id="proposing.approval" values={{ approver: <Address address={approver} short /> }} />
        )}
        {policy && !policy.anyone && list('rules.proposing.allowed', policy.allowlist)}
        {policy && list('rules.proposing.denied', policy.denylist)}
      </Fact>
      {(deposit || !unknownPrePropose) && (
        <Fact label={t('rules.deposit.label')}>
          {deposit ? (
            <>
              <Sentence
                id="proposing.deposit"
                values={{ amount: <TokenAmount token={deposit.token} amount={deposit.amount} /> }}
              />{' '}
              {t(`proposing.refund.${deposit.refund}`)}
            </>
          ) : (
            t('rules.deposit.none')
          )}
        </Fact>
      )}
    </>
  )
}
