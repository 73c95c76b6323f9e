import axe from 'axe-core'
import type { Page } from 'playwright-core'

/** What axe finds in both colour schemes, and whatever makes the page scroll sideways on a small phone. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  await page.locator('h1').waitFor()
  await page.locator('[aria-busy]:visible').first().waitFor({ state: 'detached' })
  // Evaluated and not added as a script, which the page's security policy would refuse.
  await page.evaluate(axe.source)
  const size = page.viewportSize()
  const faults = await violations(page)

  await page.emulateMedia({ colorScheme: 'dark' })
  await page.setViewportSize({ width: 360, height: 740 })
  faults.push(...(await violations(page)), ...(await page.evaluate(overflowing)))
  await page.emulateMedia({ colorScheme: 'light' })
  await page.setViewportSize(size)
  return [...new Set(faults)]
}

function violations(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const results = await window.axe.run({ resultTypes: ['violations'] })
    return results.violations.map(
      ({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)}`,
    )
  })
}

function overflowing(): string[] {
  const { scrollWidth, clientWidth } = document.documentElement
  if (scrollWidth <= clientWidth) return []
  const wide = [...document.body.querySelectorAll('*')].filter(
    (one) => one.getBoundingClientRect().right > clientWidth,
  )
  return [`overflows to ${scrollWidth} px: ${wide[0]?.outerHTML.slice(0, 200)}`]
}
