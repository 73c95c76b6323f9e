import { useContext } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { paths } from '../paths'
import { PluginStateContext } from './pluginContexts'

export function PluginsLink() {
  const { t } = useTranslation()
  const count = useContext(PluginStateContext).plugins.length
  return count > 0 && <Link to={paths.plugins}>{t('plugins.link', { count })}</Link>
}
