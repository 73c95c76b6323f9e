import type { Page } from 'playwright-core'

/** How many messages a page must show, and words that it has only once its tokens are described. */
export type Expected = { count: number; texts?: string[] }

/** Call it before the page loads. It notes when every card is in the page, none still waiting, and when a verdict is. */
export async function watchCards(page: Page, expected: Expected): Promise<void> {
  await page.addInitScript(({ count, texts = [] }) => {
    new MutationObserver((_, observer) => {
      const verdicts = [...document.querySelectorAll('[data-verdict]')].map((one) => one.dataset.verdict)
      if (verdicts.length === 0 || verdicts.includes('checking')) return
      observer.disconnect()
      window.judgedAt = performance.now()
    }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-verdict'] })
    new MutationObserver((_, observer) => {
      const cards = [
        ...document.querySelectorAll('article[data-action]:not([data-run]), [data-run] tbody tr'),
      ]
      if (cards.length < count || cards.some((card) => card.querySelector('[aria-busy=true]'))) return
      const text = cards.map((card) => card.textContent).join()
      if (!texts.every((wanted) => text.includes(wanted))) return
      observer.disconnect()
      window.readableAt = performance.now()
      requestAnimationFrame(() => setTimeout(() => (window.paintedAt = performance.now())))
    }).observe(document, { subtree: true, childList: true, characterData: true })
  }, expected)
}

/** A number that a script in the page puts on `window`, once it is there. */
export async function noted(page: Page, name: string): Promise<number> {
  return (await page.waitForFunction((key) => window[key], name, { polling: 100 })).jsonValue()
}
