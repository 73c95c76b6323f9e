import type { Page } from 'playwright-core'

const CONTROLS = 'a[href], button, input, select, textarea, summary, [role=button], [role=tab], [role=link]'
const MOST_PRESSES = 600

/** Presses Tab once round the page. Gives each control that it never reached, and each that showed no sign of focus. */
export async function keyboardFaults(page: Page): Promise<string[]> {
  await page.locator('[aria-busy]:visible').first().waitFor({ state: 'detached' })
  const walk = await page.evaluateHandle((selector) => {
    const controls = [...document.querySelectorAll(selector)].filter(
      (control) => control.checkVisibility({ visibilityProperty: true }) && !control.disabled,
    )
    return { controls, reached: new Set(), unmarked: [] }
  }, CONTROLS)

  for (let presses = 0, isRound = false; !isRound; presses++) {
    if (presses === MOST_PRESSES) return ['The Tab key never comes round']
    await page.keyboard.press('Tab')
    isRound = await walk.evaluate(({ reached, unmarked }) => {
      const focused = document.activeElement
      if (focused === document.body) return false
      if (reached.has(focused)) return true
      reached.add(focused)
      // A file's box is hidden, and its label shows the focus.
      const isMarked = [focused, ...(focused.labels ?? [])].some(
        (one) => getComputedStyle(one).outlineStyle !== 'none',
      )
      if (!isMarked) unmarked.push(focused)
      return false
    })
  }
  return walk.evaluate(({ controls, reached, unmarked }) => {
    const describe = (fault) => (control) => `${fault}: ${control.outerHTML.slice(0, 160)}`
    const missed = controls.filter((control) => control.isConnected && !reached.has(control))
    return [...missed.map(describe('Never reached')), ...unmarked.map(describe('No sign of focus'))]
  })
}
