import { useTranslation } from 'react-i18next'
import { formatShare } from '../../core/cosmos/amount'
import { nanosToMillis } from '../../core/cosmos/expiration'
import { oneLine } from '../../core/cosmos/invisible'
import { passesAtEnd, yesNeeded } from '../../core/daos/outlook'
import { STATUSES } from '../../core/daos/proposal'
import { CopyButton } from '../../ui/CopyButton'
import { usePowerText } from '../dao/Power'
import { useDao } from '../dao/useDao'
import type { ProposalProps } from './types'
import { useChoiceLabel } from './useChoiceLabel'

/** Copies the state of the vote as a few lines for a chat. */
export function CopySummary({ module, proposal }: ProposalProps) {
  const { t, i18n } = useTranslation()
  const dao = useDao()
  const powerText = usePowerText()
  const labelOf = useChoiceLabel(proposal)
  const { id, title, status, votes, totalPower, expiration } = proposal
  const needed = yesNeeded(proposal)
  const tally = Object.entries(votes).map(
    ([choice, power]) => `${oneLine(labelOf(choice))} ${formatShare(power, totalPower, i18n.language)}`,
  )
  const when =
    'at_time' in expiration
      ? new Date(nanosToMillis(expiration.at_time)).toLocaleString(i18n.language, {
          dateStyle: 'medium',
          timeStyle: 'long',
        })
      : 'at_height' in expiration
        ? t('ui.atBlock', { height: String(expiration.at_height) })
        : t('ui.never')
  const outlook = passesAtEnd(proposal)
    ? t('proposal.needs.passes')
    : needed
      ? t('proposal.needs.more', { power: powerText(needed) })
      : t('proposal.needs.fails')
  const lines = [
    `${oneLine(dao.name)} · ${module.prefix}${id}: ${oneLine(title)}`,
    [STATUSES.includes(status) ? t(`proposal.status.${status}`) : oneLine(status), ...tally].join(' · '),
    ...(status === 'open' ? [`${outlook} ${t('proposal.ends', { when })}`] : []),
    location.href.split('?')[0],
  ]
  return <CopyButton text={lines.join('\n')} label={t('proposal.copySummary')} isWorded />
}
