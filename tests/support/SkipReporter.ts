import { relative } from 'node:path'
import type { Reporter, TestModule, Vitest } from 'vitest/node'
import { hasCorpus } from './corpus'
import { missingPrerequisites } from './prerequisites'
import { hasRelease } from './release'

/**
 * Ends a run with what was skipped and why. With CI=true, a skip fails the run, unless for
 * want of the corpus or history.
 */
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
    // CI installs the browsers and nodes, but cannot fetch the corpus or git history.
    const excuses = [hasCorpus, hasRelease].filter((isThere) => !isThere).length
    const isExcused = excuses > 0 && missingPrerequisites().length === excuses
    if (process.env.CI === 'true' && !isExcused) {
      console.error(
        'With CI=true a suite may be skipped only where the corpus or the git history that it needs is absent.',
      )
      process.exitCode = 1
    }
  }
}

function describeSkips(module: TestModule): string[] {
  const count = [...module.children.allTests('skipped')].length
  if (count === 0 && module.state() !== 'skipped') return []
  return [`  ${relative('.', module.moduleId)} (${module.project.name}): ${count} skipped`]
}
