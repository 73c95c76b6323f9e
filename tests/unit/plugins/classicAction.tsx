// An action as DAO DAO's authors write them: three hooks by hand, and inputs wired to the form through props.
import { useCallback, useMemo } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import {
  ActionCard,
  type ActionComponent,
  type ActionMaker,
  ActionOptionsContextType,
  configSelector,
  ContractVersion,
  InfoEmoji,
  InputErrorMessage,
  InputLabel,
  makeWasmMessage,
  TextInput,
  useActionOptions,
  type UseDecodedCosmosMsg,
  type UseDefaults,
  type UseTransformToCosmos,
  validateRequired,
} from 'cw-docket'

interface MottoData {
  motto: string
}

const MottoComponent: ActionComponent = ({ fieldNamePrefix, errors, isCreating, onRemove }) => {
  const { t } = useTranslation()
  const { register } = useFormContext()
  const { chainId } = useActionOptions()

  return (
    <ActionCard Icon={InfoEmoji} onRemove={onRemove} title={t('title.setMotto')}>
      <InputLabel name={t('form.motto')} tooltip={chainId} />
      <TextInput
        disabled={!isCreating}
        error={errors?.motto}
        fieldName={fieldNamePrefix + 'motto'}
        placeholder={t('form.motto')}
        register={register}
        validation={[validateRequired]}
      />
      <InputErrorMessage error={errors?.motto} />
    </ActionCard>
  )
}

export const makeMottoAction: ActionMaker<MottoData> = ({ t, address, context }) => {
  if (context.type !== ActionOptionsContextType.Dao || context.coreVersion === ContractVersion.V1) return null

  const useDefaults: UseDefaults<MottoData> = () => {
    const config = useRecoilValue(configSelector({ contractAddress: address }))
    return { motto: `Long live ${config.name}` }
  }

  const useTransformToCosmos: UseTransformToCosmos<MottoData> = () =>
    useCallback(
      ({ motto }: MottoData) =>
        makeWasmMessage({
          wasm: {
            execute: { contract_addr: address, funds: [], msg: { set_item: { key: 'motto', value: motto } } },
          },
        }),
      [],
    )

  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- This is how that style types a message.
  const useDecodedCosmosMsg: UseDecodedCosmosMsg<MottoData> = (msg: Record<string, any>) =>
    useMemo(
      () =>
        'wasm' in msg && 'execute' in msg.wasm && msg.wasm.execute.msg.set_item?.key === 'motto'
          ? { match: true, data: { motto: msg.wasm.execute.msg.set_item.value } }
          : { match: false },
      [msg],
    )

  return {
    key: 'setMotto',
    Icon: InfoEmoji,
    label: t('title.setMotto'),
    description: t('info.setMottoDescription'),
    Component: MottoComponent,
    useDefaults,
    useTransformToCosmos,
    useDecodedCosmosMsg,
  }
}

export default {
  name: 'motto',
  actions: [makeMottoAction],
  translations: {
    en: {
      title: { setMotto: 'Set motto' },
      info: { setMottoDescription: 'Store the words that the DAO lives by.' },
      form: { motto: 'Motto' },
    },
  },
}
