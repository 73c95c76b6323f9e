import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import { type ChainConfig, chainConfigSchema } from '../../core/chain/config'
import { parseGasPrice } from '../../core/chain/gasPrice'
import { FormSwitch } from '../../ui/inputs/FormSwitch'
import { TextInput } from '../../ui/inputs/TextInput'
import { paths } from '../paths'
import { useChains } from './ChainsProvider'
import { confirmNode } from './confirmNode'
import { SettingsForm } from './SettingsForm'

const EMPTY = {
  name: '',
  chainId: '',
  rpc: '',
  bech32Prefix: '',
  gasPrice: '',
  symbol: '',
  decimals: '6',
  evm: false,
}

export default function AddChainForm() {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const { chains, changeOwn } = useChains()
  const field = (name: keyof typeof EMPTY) => ({
    fieldName: name,
    label: t(`chains.add.${name}`),
    required: true,
  })

  const fits = (name: 'bech32Prefix' | 'gasPrice') => (value: string) =>
    chainConfigSchema.shape[name].safeParse(value.trim()).success || t(`chains.add.invalid.${name}`)
  const isDecimals = (value: string) =>
    /^\s*([12]?\d|3[0-8])\s*$/.test(value) || t('chains.add.invalid.decimals')
  function isNew(value: string) {
    const known = chains.find(({ chainId }) => chainId === value.trim())
    return !known || t('chains.add.invalid.known', { name: known.name })
  }

  async function save(values: typeof EMPTY) {
    const chain = toChain(values)
    await confirmNode(values.rpc.trim(), chain.chainId, t)
    changeOwn((own) => ({ ...own, chains: [...own.chains, chain] }))
    await navigate(paths.chain(chain.chainId))
  }

  return (
    <SettingsForm defaults={EMPTY} submitLabel={t('chains.add.submit')} save={save}>
      <div className="field-row">
        <TextInput {...field('name')} />
        <TextInput {...field('chainId')} validation={[isNew]} />
      </div>
      <TextInput {...field('rpc')} hint={t('chains.node.trust')} />
      <div className="field-row">
        <TextInput {...field('bech32Prefix')} placeholder="juno" validation={[fits('bech32Prefix')]} />
        <TextInput {...field('gasPrice')} placeholder="0.025ujuno" validation={[fits('gasPrice')]} />
      </div>
      <div className="field-row">
        <TextInput {...field('symbol')} placeholder="JUNO" />
        <TextInput {...field('decimals')} validation={[isDecimals]} />
      </div>
      <FormSwitch fieldName="evm" label={t('chains.add.evm')} hint={t('chains.add.evmHint')} />
    </SettingsForm>
  )
}

function toChain(values: typeof EMPTY): ChainConfig {
  const gasPrice = values.gasPrice.trim()
  const { denom } = parseGasPrice(gasPrice)
  return {
    chainId: values.chainId.trim(),
    name: values.name.trim(),
    rpc: [values.rpc.trim()],
    bech32Prefix: values.bech32Prefix.trim(),
    gasPrice,
    assets: [{ denom, symbol: values.symbol.trim(), decimals: Number(values.decimals) }],
    daos: [],
    evm: values.evm,
  }
}
