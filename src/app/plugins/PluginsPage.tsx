import { useContext } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { Fact } from '../../ui/Fact'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { paths } from '../paths'
import { PageTitle } from '../shell/PageTitle'
import { Panel } from '../shell/Panel'
import { Shell } from '../shell/Shell'
import { API_VERSION, type Plugin } from './Plugin'
import { PluginStateContext } from './pluginContexts'

/** Whose code runs in this page besides Docket's, and what it adds. */
export default function PluginsPage() {
  const { t } = useTranslation()
  const { plugins } = useContext(PluginStateContext)
  return (
    <Shell>
      <div className="stack">
        <div className="stack tight">
          <PageTitle>{t('plugins.title')}</PageTitle>
          <p className="muted">
            {t('plugins.intro', { version: API_VERSION })}{' '}
            <Link to={paths.gallery}>{t('gallery.title')}</Link>
          </p>
        </div>
        {plugins.length === 0 && <p className="empty">{t('plugins.none')}</p>}
        {plugins.map((plugin) => (
          <Panel key={plugin.name} title={plugin.name}>
            <Parts plugin={plugin} />
          </Panel>
        ))}
      </div>
    </Shell>
  )
}

function Parts({ plugin }: { plugin: Plugin }) {
  const { t } = useTranslation()
  const { urls, faults } = useContext(PluginStateContext)
  const { name, actions = [], warnings = [], adapters = {}, schemas = [], slots = {} } = plugin
  const parts = {
    source: urls[name] ?? t('plugins.bundled'),
    actions: actions.length || '',
    checks: warnings.map(({ code }) => code).join(', '),
    views: Object.values(slots)
      .flatMap((view) => (view ? t(view.title, { defaultValue: view.title }) : []))
      .join(', '),
    adapters: Object.values(adapters)
      .flatMap((list) => list.map((adapter) => adapter.name))
      .join(', '),
    schemas: schemas.length || '',
  }
  return (
    <div className="stack tight" data-plugin={name}>
      {Object.entries(parts).map(
        ([part, value]) =>
          value !== '' && (
            <Fact key={part} label={t(`plugins.parts.${part}`)}>
              <SafeText>{String(value)}</SafeText>
            </Fact>
          ),
      )}
      {faults.map(
        (fault) =>
          fault.name === name && (
            <Notice key={fault.text} code="pluginFault">
              <SafeText>{fault.text}</SafeText>
            </Notice>
          ),
      )}
    </div>
  )
}
