import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { Fact } from '../../ui/Fact'
import type { InputProps } from '../../ui/inputs/useInput'
import { SafeText } from '../../ui/SafeText'
import { validateInteger } from '../../ui/validators'
import { govProposalsSelector } from '../../state/chainModules'
import { SuggestedInput } from '../inputs/SuggestedInput'
import { useLocal } from '../lookups/useLocal'

/** The number of one of the chain's own proposals. Those in these periods are offered, with their titles. */
export function GovProposalInput({ orInDeposit = false, ...props }: InputProps & { orInDeposit?: boolean }) {
  const { t } = useTranslation()
  const id = useWatch({ name: props.fieldName }) as string
  const voting = useLocal(govProposalsSelector('voting')) ?? []
  const inDeposit = useLocal(orInDeposit && govProposalsSelector('deposit')) ?? []
  const open = [...inDeposit, ...voting]
  const title = open.find((proposal) => proposal.id === id)?.title

  return (
    <>
      <SuggestedInput
        {...props}
        check={validateInteger}
        suggestions={open.map((proposal) => ({ value: proposal.id, note: proposal.title }))}
      />
      {title && (
        <Fact label={t('chainActions.proposalTitle')}>
          <SafeText>{title}</SafeText>
        </Fact>
      )}
    </>
  )
}
