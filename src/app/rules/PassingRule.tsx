import { useTranslation } from 'react-i18next'
import { formatPercent } from '../../core/cosmos/decimal'
import type { Percentage, Proposal } from '../../core/daos/proposal'
import { Fact } from '../../ui/Fact'
import { Sentence } from '../../ui/Sentence'
import { Power } from '../dao/Power'

export function PassingRule({ threshold: rule }: Pick<Proposal, 'threshold'>) {
  const { t, i18n } = useTranslation()
  const share = (part: Percentage) =>
    'percent' in part
      ? t('proposal.tally.percent', { percent: formatPercent(part.percent, i18n.language) })
      : t('proposal.tally.majority')
  const quorum =
    'plurality' in rule
      ? rule.plurality.quorum
      : 'threshold_quorum' in rule
        ? rule.threshold_quorum.quorum
        : undefined

  return (
    <>
      <Fact label={t('rules.threshold.label')}>
        {'plurality' in rule && t('rules.threshold.plurality')}
        {'absolute_count' in rule && (
          <Sentence
            id="rules.threshold.count"
            values={{ power: <Power amount={rule.absolute_count.threshold} /> }}
          />
        )}
        {'absolute_percentage' in rule &&
          t('rules.threshold.ofAll', { share: share(rule.absolute_percentage.percentage) })}
        {'threshold_quorum' in rule &&
          t('rules.threshold.ofCast', { share: share(rule.threshold_quorum.threshold) })}
      </Fact>
      <Fact label={t('rules.quorum.label')}>
        {quorum ? t('rules.quorum.share', { share: share(quorum) }) : t('rules.quorum.none')}
      </Fact>
    </>
  )
}
