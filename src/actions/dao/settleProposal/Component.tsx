import { useTranslation } from 'react-i18next'
import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { SafeText } from '../../../ui/SafeText'
import type { OtherProposal } from '../proposals'
import type { LiveProps } from '../../lookups/withLive'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { SettleProposalData } from './spec'

export default function SettleProposalComponent({
  live,
  ...props
}: LiveProps<SettleProposalData, OtherProposal>) {
  const { t } = useTranslation()
  const { field, lead, text } = useActionForm(props)
  const { module, id } = props.data
  return (
    <>
      {lead({ id, module: <Address address={module} short /> })}
      {props.isCreating && <AddressInput {...field('dao')} optional />}
      <AddressInput {...field('module')} />
      <IntegerInput {...field('id')} />
      {live && (
        <Fact label={text('title')}>
          <SafeText>{live.title}</SafeText>{' '}
          <span className="tag">{t([`proposal.status.${live.status}`, 'ui.none'])}</span>
        </Fact>
      )}
    </>
  )
}
