import { useTranslation } from 'react-i18next'
import { oneLine } from '../../core/cosmos/invisible'
import type { Proposal } from '../../core/daos/proposal'

/**
 * Names a proposal's choices. Options are numbered, since two may share a title or copy "None of the above".
 */
export function useChoiceLabel({ options }: Pick<Proposal, 'options'>): (choice: string) => string {
  const { t } = useTranslation()
  return (choice) => {
    if (!options) return t(`proposal.choice.${choice}`)
    const option = options[Number(choice)]
    return option ? `${Number(choice) + 1}. ${oneLine(option.title)}` : t('proposal.choice.none')
  }
}
