import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useRecoilValue, waitForAll } from 'recoil'
import { type ContractKind, isKind } from '../../core/daos/contractKinds'
import { useChain } from '../../state/connection'
import { familySelector, listKeeperSelector } from '../../state/daos/memberSelectors'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'

const POWER: [string, ContractKind[]][] = [
  ['weights', ['groupVoting', 'group', 'fixedMultisig']],
  ['tokens', ['cw20Voting', 'tokenVoting', 'nativeVoting']],
  ['nfts', ['nftVoting']],
]

/** Where voting power comes from, and who needs none. It may suspend. */
export function Control() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const dao = useDao()
  const [{ admin, parent }, keeper] = useRecoilValue(
    waitForAll([familySelector(dao.address), listKeeperSelector(dao)]),
  )
  const power = POWER.find(([, kinds]) => isKind(dao.votingModule.contract, ...kinds))?.[0] ?? 'unknown'

  return (
    <div className="rule-list">
      <Fact label={t('rules.power.label')}>{t(`rules.power.${power}`)}</Fact>
      {keeper && (
        <Fact label={t('rules.list.label')}>
          {keeper.admin && keeper.admin !== dao.address ? (
            <span className="warning-text">
              <Sentence id="rules.list.other" values={{ admin: <Address address={keeper.admin} short /> }} />
            </span>
          ) : (
            t(keeper.admin ? 'rules.list.dao' : 'rules.list.nobody')
          )}
        </Fact>
      )}
      <Fact label={t('rules.admin.label')}>
        {admin ? (
          <Sentence id="rules.admin.other" values={{ admin: <Address address={admin} short /> }} />
        ) : (
          t('rules.admin.none')
        )}{' '}
        {parent && (
          <Link className="one-line" to={paths.dao(chainId, parent.address)}>
            <SafeText>{parent.name}</SafeText>
          </Link>
        )}
      </Fact>
    </div>
  )
}
