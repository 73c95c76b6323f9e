import { relative } from 'node:path'
import type { Reporter, TestModule, Vitest } from 'vitest/node'
import { missingPrerequisites } from './prerequisites'

/** Ends a run with what was skipped and why. With CI=true, any skip fails the run. */
export default class SkipReporter implements Reporter {
  private filteredByName = false

  onInit(vitest: Vitest) {
    this.filteredByName = vitest.config.testNamePattern !== undefined
  }

  onTestRunEnd(modules: ReadonlyArray<TestModule>) {
    // A failed hook skips its tests too, but that is already reported as a failure.
    const skipped = modules.filter((module) => module.ok()).flatMap(describeSkips)
    if (skipped.length === 0 || this.filteredByName) return
    console.log(['Skipped:', ...skipped, ...missingPrerequisites()].join('\n'))
    if (process.env.CI === 'true') {
      console.error('With CI=true nothing may be skipped.')
      process.exitCode = 1
    }
  }
}

function describeSkips(module: TestModule): string[] {
  const count = [...module.children.allTests('skipped')].length
  if (count === 0 && module.state() !== 'skipped') return []
  return [`  ${relative('.', module.moduleId)} (${module.project.name}): ${count} skipped`]
}
