import {
  ActionCard,
  type ActionMaker,
  ActionOptionsContextType,
  type ConfigResponse,
  type DaoDaoActionComponent as ActionComponent,
  DaoCoreV2Selectors,
  FormSwitchCard,
  InfoEmoji,
  InputErrorMessage,
  InputLabel,
  jsonAt,
  makeWasmMessage,
  objectMatchesStructure,
  TextAreaInput,
  TextInput,
  validateRequired,
} from 'cw-docket'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'

const Component: ActionComponent<undefined, ConfigResponse> = ({
  fieldNamePrefix,
  errors,
  isCreating,
  onRemove,
}) => {
  const { t } = useTranslation()
  const { register, setValue, watch } = useFormContext()
  const listsTokens = `${fieldNamePrefix}automatically_add_cw20s`

  return (
    <ActionCard Icon={InfoEmoji} onRemove={onRemove} title={t('rename.title')}>
      <InputLabel className="mt-2" name={t('rename.name')} />
      <TextInput
        disabled={!isCreating}
        error={errors?.name}
        fieldName={`${fieldNamePrefix}name`}
        register={register}
        validation={[validateRequired]}
      />
      <InputErrorMessage error={errors?.name} />
      <InputLabel name={t('rename.about')} />
      <TextAreaInput disabled={!isCreating} fieldName={`${fieldNamePrefix}description`} register={register} />
      <FormSwitchCard
        fieldName={listsTokens}
        label={t('rename.listsTokens')}
        readOnly={!isCreating}
        setValue={setValue}
        sizing="sm"
        value={watch(listsTokens)}
      />
    </ActionCard>
  )
}

/** It passes the whole config through, and its form has three of the fields. Docket lists the rest under the card. */
export const makeRenameDaoAction: ActionMaker<ConfigResponse> = ({ t, address, context }) => {
  if (context.type !== ActionOptionsContextType.Dao) return null
  const shape = { wasm: { execute: { msg: { update_config: { config: { name: {}, description: {} } } } } } }

  return {
    key: 'renameDao',
    Icon: InfoEmoji,
    label: t('rename.title'),
    description: t('rename.description'),
    Component,
    useDefaults: () => ({
      ...useRecoilValue(DaoCoreV2Selectors.configSelector({ contractAddress: address, params: [] })),
    }),
    useTransformToCosmos: () => (config) =>
      makeWasmMessage({
        wasm: { execute: { contract_addr: address, funds: [], msg: { update_config: { config } } } },
      }),
    useDecodedCosmosMsg: (msg) =>
      objectMatchesStructure(msg, shape)
        ? {
            match: true,
            data: jsonAt(msg, 'wasm', 'execute', 'msg', 'update_config', 'config') as ConfigResponse,
          }
        : { match: false },
  }
}
