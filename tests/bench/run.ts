import { availableParallelism, loadavg } from 'node:os'
import { describeFigure, isMet } from './figures'
import { measureCalls } from './measureCalls'
import { measureBytes, measureRoundTrips } from './measureColdLink'
import { measureCommand } from './measureCommand'
import { measureControl } from './measureControl'
import { measureDaoPage } from './measureDaoPage'
import { measureHome } from './measureHome'
import { measureForm } from './measureForm'
import { measureInspect } from './measureInspect'
import { measureKeystroke } from './measureKeystroke'
import { measureLatency } from './measureLatency'
import { measureLedger } from './measureLedger'
import { measureRehearsal } from './measureRehearsal'
import { measureVerdict } from './measureVerdict'
import { setStage } from './stage'
import { watchSteal } from './watchSteal'

const MEASURES = {
  bytes: measureBytes,
  trips: measureRoundTrips,
  verdict: measureVerdict,
  latency: measureLatency,
  dao: measureDaoPage,
  calls: measureCalls,
  control: measureControl,
  home: measureHome,
  ledger: measureLedger,
  inspect: measureInspect,
  command: measureCommand,
  form: measureForm,
  keystroke: measureKeystroke,
  rehearsal: measureRehearsal,
}

const known = Object.keys(MEASURES)
const names = process.argv.length > 2 ? process.argv.slice(2) : known
const unknown = names.find((name) => !known.includes(name))
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". Choose from: ${known.join(', ')}.`)
  process.exit(2)
}

const stage = await setStage()
try {
  for (const name of names) {
    const describeSteal = watchSteal()
    const figures = await MEASURES[name](stage)
    console.log(
      `\n${name} (load ${loadavg()[0].toFixed(1)} on ${availableParallelism()} cores${describeSteal()})`,
    )
    for (const figure of figures) console.log(describeFigure(figure))
    if (!figures.every(isMet)) process.exitCode = 1
  }
} finally {
  await stage.stop()
}
