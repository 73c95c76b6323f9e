import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { queryDelegationModule } from '../../core/daos/daoModule/delegation'
import { isKind } from '../../core/daos/contractKinds'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { supports } from '../../core/cosmos/contractVersion'
import { queryPredictedAddress } from '../../core/chain/queryPredictedAddress'
import { chainQuery } from '../../state/chainQuery'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { AddressInput } from '../../ui/inputs/AddressInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { SafeText } from '../../ui/SafeText'
import { daoCoreVersion } from '../daoCoreVersion'
import type { ActionOptions } from '../../actionBase/types'
import { useActionOptions } from '../../actionBase/useActions'
import { type DelegationData, joinsDelegation } from './joinDelegation'

/** `dao` is empty where the DAO is too old to delegate. */
const defaultsSelector = chainQuery(
  'delegationDefaults',
  async ({ rpc }, { dao, codeId }: { dao: string; codeId: string }): Promise<Partial<DelegationData>> => {
    if (!dao) return {}
    const modules = (await lookUpDao(rpc, dao)).dao?.proposalModules ?? []
    const own = modules.filter(
      ({ enabled, contract }) => enabled && isKind(contract, 'singleChoice', 'multipleChoice'),
    )
    // This salt is unused: only the DAO can use its own salts, and its list of modules never shrinks.
    const salt = toBase64(toUtf8(`proposal module ${modules.length + 1}`))
    const [moduleAddress, ...delegations] = await Promise.all([
      queryPredictedAddress(rpc, codeId, dao, salt),
      ...own.map((module) => queryDelegationModule(rpc, module)),
    ])
    return { delegationModule: delegations.find(Boolean) ?? null, salt, moduleAddress: moduleAddress ?? '' }
  },
)

const mayDelegate = (options: ActionOptions) => supports(daoCoreVersion(options) ?? '', 'delegation')

/**
 * A new proposal module of the code `name` honours the delegations that the DAO's others do. It may suspend.
 */
export function useDelegationDefaults(options: ActionOptions, name: string): Partial<DelegationData> {
  const dao = mayDelegate(options) ? options.address : ''
  return useRecoilValue(defaultsSelector({ dao, codeId: String(options.codeIds?.[name]) }))
}

export function DelegationInput({ data, ...props }: InputProps & { data: DelegationData }) {
  const { t } = useTranslation()
  const isOffered = mayDelegate(useActionOptions()) && !props.disabled
  if (data.delegationModule === null && !isOffered) return null
  return (
    <>
      <AddressInput {...props} label={t('delegation.module')} hint={t('delegation.moduleHint')} optional />
      {joinsDelegation(data) && (
        <>
          <Fact label={t('delegation.newModule')}>
            <Address address={data.moduleAddress} />
            <div className="muted">{t('delegation.joins')}</div>
          </Fact>
          <Fact label={t('delegation.salt')}>
            <SafeText>{data.salt}</SafeText>
          </Fact>
        </>
      )}
    </>
  )
}
