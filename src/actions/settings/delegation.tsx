import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { queryDelegationModule } from '../../core/daos/daoModule/delegation'
import { isKind } from '../../core/daos/contractKinds'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { supports } from '../../core/cosmos/contractVersion'
import { chainQuery } from '../../state/chainQuery'
import { AddressInput } from '../../ui/inputs/AddressInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { daoCoreVersion } from '../daoCoreVersion'
import type { ActionOptions } from '../types'
import { useActionOptions } from '../useActions'

/** `dao` is empty where the DAO is too old to have one. */
const delegationModuleSelector = chainQuery('delegationModule', async ({ rpc }, dao: string) => {
  const modules = (dao && (await lookUpDao(rpc, dao)).dao?.proposalModules) || []
  const own = modules.filter(
    ({ enabled, contract }) => enabled && isKind(contract, 'singleChoice', 'multipleChoice'),
  )
  return (await Promise.all(own.map((module) => queryDelegationModule(rpc, module)))).find(Boolean) ?? null
})

const mayDelegate = (options: ActionOptions) => supports(daoCoreVersion(options) ?? '', 'delegation')

/** A new proposal module honours the delegations that the DAO's others do. It may suspend. */
export function useDelegationDefaults(options: ActionOptions): { delegationModule: string | null } {
  return {
    delegationModule: useRecoilValue(delegationModuleSelector(mayDelegate(options) ? options.address : '')),
  }
}

export function DelegationInput({ value, ...props }: InputProps & { value: string | null }) {
  const { t } = useTranslation()
  const isOffered = mayDelegate(useActionOptions()) && !props.disabled
  if (value === null && !isOffered) return null
  return <AddressInput {...props} label={t('delegation.module')} hint={t('delegation.moduleHint')} optional />
}
