/** Without a target, a figure is there to explain the others. */
export type Figure = { label: string; value: number; unit: string; atMost?: number; atLeast?: number }

const RUNS = 5

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
}

/** The median of each number that each case gives. Cases take turns, so that a busy moment slows all alike. */
export async function medians<Sample extends Record<string, number>>(
  ...cases: (() => Promise<Sample>)[]
): Promise<Sample[]> {
  const samples = cases.map((): Sample[] => [])
  for (let run = 0; run < RUNS; run++) {
    for (const [index, measure] of cases.entries()) samples[index].push(await measure())
  }
  return samples.map((runs) => {
    const entries = Object.keys(runs[0]).map((key) => [key, median(runs.map((sample) => sample[key]))])
    return Object.fromEntries(entries)
  })
}

export function isMet({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return value <= atMost && value >= atLeast
}

export function describeFigure(figure: Figure): string {
  const { label, value, unit, atMost, atLeast } = figure
  const shown = `  ${label.padEnd(58)}${String(Number(value.toPrecision(3))).padStart(7)} ${unit.padEnd(6)}`
  if (atMost === undefined && atLeast === undefined) return shown.trimEnd()
  const target = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`
  return `${shown}${target.padEnd(14)}${isMet(figure) ? 'met' : 'MISSED'}`
}
