import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { type ContractKind, isKind } from '../../core/daos/contractKinds'
import { useChain } from '../../state/connection'
import { Fact } from '../../ui/Fact'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'

const POWER: [string, ContractKind[]][] = [
  ['weights', ['groupVoting', 'group', 'fixedMultisig']],
  ['tokens', ['cw20Voting', 'tokenVoting', 'nativeVoting']],
  ['nfts', ['nftVoting']],
]

/** Where voting power comes from. Those who can act without a vote are on the Control tab. */
export function VotingPower() {
  const { t } = useTranslation()
  const dao = useDao()
  const power = POWER.find(([, kinds]) => isKind(dao.votingModule.contract, ...kinds))?.[0] ?? 'unknown'
  return (
    <div className="rule-list">
      <Fact label={t('rules.power.label')}>{t(`rules.power.${power}`)}</Fact>
      <Fact label={t('rules.noVote.label')}>
        {t('rules.noVote.text')}{' '}
        <Link to={paths.control(useChain().chainId, dao.address)}>{t('rules.noVote.link')}</Link>
      </Fact>
    </div>
  )
}
