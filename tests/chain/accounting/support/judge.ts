import i18next from 'i18next'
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
