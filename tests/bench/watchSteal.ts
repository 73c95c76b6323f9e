import { existsSync, readFileSync } from 'node:fs'

const STAT = '/proc/stat'

function ticks() {
  const [user, nice, system, , , , , stolen] = readFileSync(STAT, 'utf8').match(/\d+/g).map(Number)
  return { wanted: user + nice + system + stolen, stolen }
}

/** Gives a function that says how much processor time a virtual machine's host has withheld since. Linux only. */
export function watchSteal(): () => string {
  if (!existsSync(STAT)) return () => ''
  const before = ticks()
  return () => {
    const { wanted, stolen } = ticks()
    return `, ${Math.round((100 * (stolen - before.stolen)) / (wanted - before.wanted))}% withheld by the host`
  }
}
