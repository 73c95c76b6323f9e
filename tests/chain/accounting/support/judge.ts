import i18next from 'i18next'
import { expect, test } from 'vitest'
import { catalogueOf } from '../../../../src/actions/catalogue'
import { warningText } from '../../../../src/core/review/reviewText'
import { runReview } from '../../../../src/core/review/runReview'
import { startI18n } from '../../../../src/ui/i18n'
import { testClient } from '../../../support/expectSameAsFork'
import { runnerOf } from '../../fork/setup'

startI18n()

/** Reviews drafts of one DAO. `flagged` has the risks and cautions, and `sentences` all warnings in words. */
export async function judgeFor(dao: string) {
  const client = await testClient()
  const runner = await runnerOf(client, dao)
  return async (msgs, more = {}) => {
    const request = { ...runner, msgs, stage: { name: 'draft' }, ...more }
    const review = await runReview(client, request, { catalogue: catalogueOf(client.chain) })
    const sentences = review.warnings.map((one) => warningText({ t: i18next.t, language: 'en' }, one))
    const flagged = review.warnings.filter(({ severity }) => severity !== 'info').map(({ code }) => code)
    const why = [...sentences, JSON.stringify(review.gaps), review.simulation?.reason].join('\n')
    return { ...review, flagged, sentences, why }
  }
}

/**
 * Each pair is a name, a harm and its honest version, of which one may be absent. The harms that are still
 * `missed`, and the honest versions that are still `cautioned`, are held to that, so that the manual's figures
 * stay true.
 */
export function testPairs(judge, pairs, { missed = [], cautioned = [] }) {
  const verdictOf = async (msgs) => {
    const { simulation, verdict, sentences, why } = await judge(msgs)
    expect(simulation.outcome, why).toBe('succeeds')
    expect(sentences.join()).not.toMatch(/review\.|\{\{|undefined/)
    return { verdict, why }
  }
  for (const [name, harmful, honest] of pairs) {
    const isMissed = missed.includes(name)
    if (harmful) {
      test(`${name}: ${isMissed ? 'is a known miss' : 'is flagged'}`, async () => {
        const { verdict, why } = await verdictOf(harmful)
        expect(isMissed ? ['clear'] : ['risk', 'caution'], why).toContain(verdict)
      })
    }
    if (!honest) continue
    const expected = cautioned.includes(name) ? 'caution' : 'clear'
    test(`${name}: ${harmful ? 'its honest version' : 'it'} gets the verdict ${expected}`, async () => {
      const { verdict, why } = await verdictOf(honest)
      expect(verdict, why).toBe(expected)
    })
  }
}
