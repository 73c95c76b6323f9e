import { useTranslation } from 'react-i18next'
import type { Proposal } from '../../core/daos/proposal'
import { revealInvisible } from '../../core/cosmos/invisible'

/** Names a proposal's choices. Options are numbered, since two may share a title or copy "None of the above". */
export function useChoiceLabel({ options }: Pick<Proposal, 'options'>): (choice: string) => string {
  const { t } = useTranslation()
  return (choice) => {
    if (!options) return t(`proposal.choice.${choice}`)
    const option = options[Number(choice)]
    return option ? `${Number(choice) + 1}. ${revealInvisible(option.title)}` : t('proposal.choice.none')
  }
}
