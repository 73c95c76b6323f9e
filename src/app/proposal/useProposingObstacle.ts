import { isActiveSelector, isMemberSelector } from '../../state/daos/daoSelectors'
import { policyRefusal } from '../../core/daos/policy'
import type { Deposit, ProposalModule, ProposingTerms } from '../../core/daos/types'
import { cw20BalanceSelector, nativeBalancesSelector } from '../../state/tokens'
import { useOptional } from '../../state/useOptional'
import { useAccount } from '../../state/useWallets'
import { useDao } from '../dao/useDao'

export type ProposingObstacle =
  | { code: 'disabled' | 'approver' | 'inactive' | 'denied' | 'notMember' | 'notListed' }
  | { code: 'depositShort'; deposit: Deposit; balance: string }

/**
 * Why the chain would refuse a proposal from the connected account. Null when nothing stands in the way, and
 * undefined while that is not known, in which case the chain has the last word.
 */
export function useProposingObstacle(
  module: ProposalModule,
  { policy, deposit, isApprover }: ProposingTerms,
): ProposingObstacle | null | undefined {
  const dao = useDao()
  const address = useAccount()?.address
  const isActive = useOptional(isActiveSelector(dao.votingModule))
  const isMember = useOptional(address ? isMemberSelector({ dao, address }) : undefined)
  const balance = useBalance(address, deposit)

  if (!module.enabled) return { code: 'disabled' }
  if (isApprover) return { code: 'approver' }
  if (isActive === false) return { code: 'inactive' }
  if (!address) return undefined
  const refusal = policy && policyRefusal(policy, address, isMember ?? true)
  if (refusal) return { code: refusal }
  if (deposit && balance !== undefined && BigInt(balance) < BigInt(deposit.amount)) {
    return { code: 'depositShort', deposit, balance }
  }
  const isKnown = policy && isActive && isMember !== undefined && (!deposit || balance !== undefined)
  return isKnown ? null : undefined
}

function useBalance(address: string | undefined, deposit: Deposit | undefined): string | undefined {
  const token = deposit?.token
  const coins = useOptional(
    address && token?.type === 'native' ? nativeBalancesSelector({ address }) : undefined,
  )
  const cw20 = useOptional(
    address && token?.type === 'cw20'
      ? cw20BalanceSelector({ contractAddress: token.denom, address })
      : undefined,
  )
  return coins ? (coins.find(({ denom }) => denom === token?.denom)?.amount ?? '0') : (cw20 ?? undefined)
}
