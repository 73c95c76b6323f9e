import { useTranslation } from 'react-i18next'
import { TextInput } from '../../ui/inputs/TextInput'
import { useChains } from './ChainsProvider'
import { confirmNode } from './confirmNode'
import { SettingsForm } from './SettingsForm'

export default function OwnNodeForm({ chainId }: { chainId: string }) {
  const { t } = useTranslation()
  const { changeOwn } = useChains()

  async function save(values: { rpc: string }) {
    const rpc = values.rpc.trim()
    await confirmNode(rpc, chainId, t)
    changeOwn((own) => ({
      ...own,
      nodes: [...own.nodes.filter((node) => node.chainId !== chainId), { chainId, rpc }],
    }))
  }

  return (
    <SettingsForm defaults={{ rpc: '' }} submitLabel={t('chains.node.use')} save={save}>
      <TextInput fieldName="rpc" label={t('chains.node.url')} hint={t('chains.node.trust')} required />
    </SettingsForm>
  )
}
