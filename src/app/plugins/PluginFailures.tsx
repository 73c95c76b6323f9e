import { useContext } from 'react'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { PluginStateContext } from './pluginContexts'
import './plugins.css'

export function PluginFailures() {
  const { failures } = useContext(PluginStateContext)
  if (failures.length === 0) return null
  return (
    <div className="plugin-failures stack tight">
      {failures.map(({ name, reason }, index) => (
        <Notice key={index} tone="warning" code="pluginFailed">
          <Sentence id="plugins.switchedOff" values={{ name, reason }} />
        </Notice>
      ))}
    </div>
  )
}
