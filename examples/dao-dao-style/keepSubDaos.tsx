import {
  type ActionMaker,
  ActionOptionsContextType,
  ContractVersion,
  type DaoDaoActionComponent as ActionComponent,
  DaoCoreV2Selectors,
  makeWasmMessage,
  PeopleEmoji,
  useActionOptions,
  type UseDecodedCosmosMsg,
} from 'cw-docket'
import { useRecoilValue } from 'recoil'
import { type KeepSubDaosData, KeepSubDaosForm } from './KeepSubDaosForm'

const Component: ActionComponent = (props) => {
  const contractAddress = useActionOptions().address
  const listed = useRecoilValue(DaoCoreV2Selectors.allSubDaoConfigsSelector({ contractAddress }))
  return <KeepSubDaosForm {...props} options={{ listed }} />
}

// The `in` throws on a call such as "accept_ownership". Docket takes that as no match, and goes on.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- This is how that style types a message.
const useDecodedCosmosMsg: UseDecodedCosmosMsg<KeepSubDaosData> = (msg: Record<string, any>) => {
  if (!('wasm' in msg && 'execute' in msg.wasm && 'update_sub_daos' in msg.wasm.execute.msg))
    return { match: false }
  const { to_add: joining, to_remove: leaving } = msg.wasm.execute.msg.update_sub_daos
  return { match: true, data: { joining, leaving: leaving.map((address: string) => ({ address })) } }
}

export const makeKeepSubDaosAction: ActionMaker<KeepSubDaosData> = ({ t, address, context }) => {
  if (context.type !== ActionOptionsContextType.Dao || context.coreVersion === ContractVersion.V1) return null
  return {
    key: 'keepSubDaos',
    Icon: PeopleEmoji,
    label: t('keep.title'),
    description: t('keep.description'),
    Component,
    useDefaults: () => ({ joining: [], leaving: [] }),
    useTransformToCosmos:
      () =>
      ({ joining, leaving }) => {
        const msg = { update_sub_daos: { to_add: joining, to_remove: leaving.map((row) => row.address) } }
        return makeWasmMessage({ wasm: { execute: { contract_addr: address, funds: [], msg } } })
      },
    useDecodedCosmosMsg,
  }
}
