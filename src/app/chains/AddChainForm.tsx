import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import { type ChainConfig, chainConfigSchema } from '../../core/chain/config'
import { parseGasPrice } from '../../core/chain/gasPrice'
import { FormSwitch } from '../../ui/inputs/FormSwitch'
import { TextInput } from '../../ui/inputs/TextInput'
import { paths } from '../paths'
import { useChains } from './ChainsProvider'
import { confirmNode } from './confirmNode'
import { confirmSettings } from './confirmSettings'
import { ownNodeOf } from './listChains'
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

type Props = {
  /** A chain that the user has added, and now changes. */
  editing?: ChainConfig
  /** The id of a chain that the current page needs. The node must serve it, and the page stays. */
  wanted?: string
}

export default function AddChainForm({ editing, wanted }: Props) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const { chains, own, changeOwn } = useChains()
  const ownNode = ownNodeOf(own, editing?.chainId)
  const field = (name: keyof typeof EMPTY) => ({
    fieldName: name,
    label: t(`chains.add.${name}`),
    required: true,
  })
  const fromNode = { required: false, hint: t('chains.add.fromNode') }

  const fits = (name: 'bech32Prefix' | 'gasPrice') => (value: string) =>
    value.trim() === '' ||
    chainConfigSchema.shape[name].safeParse(value.trim()).success ||
    t(`chains.add.invalid.${name}`)
  const isDecimals = (value: string) =>
    /^\s*([12]?\d|3[0-8])\s*$/.test(value) || t('chains.add.invalid.decimals')
  function isNew(value: string) {
    const known = chains.find(({ chainId }) => chainId === value.trim())
    return !known || known.chainId === editing?.chainId || t('chains.add.invalid.known', { name: known.name })
  }

  async function save(values: typeof EMPTY) {
    const url = values.rpc.trim()
    const chainId = await confirmNode(url, wanted ?? values.chainId.trim(), t)
    const refusal = isNew(chainId)
    if (refusal !== true) throw new Error(refusal)
    const typed = { bech32Prefix: values.bech32Prefix.trim(), gasPrice: values.gasPrice.trim() }
    const chain = toChain({ ...values, chainId, ...(await confirmSettings(url, chainId, typed, t)) })
    const isNewUrl = url !== editing?.rpc[0]
    changeOwn(({ chains: added, nodes }) => ({
      chains: [...added.filter((other) => other.chainId !== editing?.chainId), chain],
      // Drop a node that was chosen earlier, which would otherwise override the URL that was just typed.
      nodes: nodes.filter((node) => !isNewUrl || node.chainId !== chainId),
    }))
    if (!wanted) await navigate(paths.chain(chain.chainId))
  }

  return (
    <SettingsForm
      defaults={editing ? toValues(editing) : { ...EMPTY, name: wanted ?? '' }}
      submitLabel={t(editing ? 'chains.add.save' : 'chains.add.submit')}
      save={save}
    >
      <div className="field-row">
        <TextInput {...field('name')} />
        {!wanted && <TextInput {...field('chainId')} {...fromNode} validation={[isNew]} />}
      </div>
      <TextInput
        {...field('rpc')}
        hint={ownNode ? t('chains.add.ownNode', { rpc: ownNode }) : t('chains.node.trust')}
      />
      <div className="field-row">
        <TextInput
          {...field('bech32Prefix')}
          {...fromNode}
          placeholder="juno"
          validation={[fits('bech32Prefix')]}
        />
        <TextInput
          {...field('gasPrice')}
          {...fromNode}
          placeholder="0.025ujuno"
          validation={[fits('gasPrice')]}
        />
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

function toValues({ name, chainId, rpc, bech32Prefix, gasPrice, assets: [fee], evm = false }: ChainConfig) {
  const [symbol, decimals] = [fee?.symbol ?? '', String(fee?.decimals ?? EMPTY.decimals)]
  return { name, chainId, rpc: rpc[0] ?? '', bech32Prefix, gasPrice, symbol, decimals, evm }
}
