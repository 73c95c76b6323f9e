import { useContext } from 'react'
import { useTranslation } from 'react-i18next'
import { useParams } from 'react-router'
import { DaoFrame } from '../dao/DaoFrame'
import { NotFound } from '../shell/NotFoundPage'
import { PluginStateContext } from './pluginContexts'
import { PluginSlot } from './PluginSlot'

/** A plugin's own page in a DAO. */
export default function PluginPage() {
  const { t } = useTranslation()
  const { plugin: name = '' } = useParams()
  const plugin = useContext(PluginStateContext).plugins.find((one) => one.name === name)
  if (!plugin?.slots?.daoPage) return <NotFound reason={t('plugins.noPage', { name })} />
  return (
    <DaoFrame>
      <PluginSlot slot="daoPage" only={name} />
    </DaoFrame>
  )
}
