import { useContext } from 'react'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { PluginStateContext } from './pluginContexts'
import './plugins.css'

export function PluginFailures() {
  const { failures, faults } = useContext(PluginStateContext)
  const slips = faults.filter(({ isSlip }) => isSlip)
  if (failures.length + slips.length === 0) return null
  return (
    <div className="plugin-failures stack tight">
      {failures.map(({ name, reason }, index) => (
        <Notice key={index} tone="warning" code="pluginFailed">
          <Sentence id="plugins.switchedOff" values={{ name, reason }} />
        </Notice>
      ))}
      {slips.map(({ name, text }, index) => (
        <Notice key={index} tone="warning" code="pluginMistake">
          <Sentence id="plugins.mistake" values={{ name, text }} />
        </Notice>
      ))}
    </div>
  )
}
