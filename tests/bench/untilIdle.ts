import { cpus } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'

const SAMPLE_MS = 200
const LONGEST_WAIT_MS = 3_000

const busyMs = () => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0)

/** Waits until the machine uses less than a quarter of one core. One that never does is measured as it is. */
export async function untilIdle(): Promise<void> {
  for (let waited = 0; waited < LONGEST_WAIT_MS; waited += SAMPLE_MS) {
    const before = busyMs()
    await sleep(SAMPLE_MS)
    if (busyMs() - before < SAMPLE_MS / 4) return
  }
}
