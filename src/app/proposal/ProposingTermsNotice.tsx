import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { proposingTermsSelector } from '../../state/daos/proposalSelectors'
import type { ProposalModule } from '../../core/daos/types'
import { Address } from '../../ui/Address'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { UnknownModule } from '../dao/UnknownModule'
import { Boundary } from '../shell/Boundary'
import { type ProposingObstacle, useProposingObstacle } from './useProposingObstacle'

/**
 * What proposing costs and takes, and whether the connected account can. Empty where there is
 * nothing to know.
 */
export function ProposingTermsNotice({ module }: { module: ProposalModule }) {
  return (
    <Boundary lines={1}>
      <Terms module={module} />
    </Boundary>
  )
}

function Terms({ module }: { module: ProposalModule }) {
  const { t } = useTranslation()
  const terms = useRecoilValue(proposingTermsSelector(module))
  const { deposit, approver, castsYes, unknownPrePropose } = terms
  const obstacle = useProposingObstacle(module, terms)

  return (
    <>
      {unknownPrePropose && <UnknownModule module={unknownPrePropose} role="prePropose" />}
      {(deposit || approver || castsYes) && (
        <Notice>
          {deposit && (
            <p>
              <Sentence
                id="proposing.deposit"
                values={{ amount: <TokenAmount token={deposit.token} amount={deposit.amount} /> }}
              />{' '}
              {t(`proposing.refund.${deposit.refund}`)}
            </p>
          )}
          {approver && (
            <p>
              <Sentence id="proposing.approval" values={{ approver: <Address address={approver} short /> }} />
            </p>
          )}
          {castsYes && <p>{t('proposing.castsYes')}</p>}
          {obstacle === null && <p>{t('proposing.allowed')}</p>}
        </Notice>
      )}
      {obstacle && <ObstacleNotice obstacle={obstacle} />}
    </>
  )
}

function ObstacleNotice({ obstacle }: { obstacle: ProposingObstacle }) {
  const balance = obstacle.code === 'depositShort' && (
    <TokenAmount token={obstacle.deposit.token} amount={obstacle.balance} />
  )
  return (
    <Notice tone="warning" code="cannotPropose">
      <Sentence id={`proposing.obstacle.${obstacle.code}`} values={{ balance }} />
    </Notice>
  )
}
