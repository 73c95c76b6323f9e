import { daoCoreVersion } from '../../daoCoreVersion'
import type { LiveProps } from '../../lookups/withLive'
import { OptionsInput } from '../../inputs/OptionsInput'
import { useActionForm } from '../../../actionBase/useActionForm'
import { useActionOptions } from '../../../actionBase/useActions'
import { supports } from '../../../core/cosmos/contractVersion'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { AddressesInput } from '../TermsInputs'
import { NEW_MODULE, type ProposalModulesData } from './spec'

type Props = LiveProps<ProposalModulesData, { address: string; prefix: string }[]>

export default function ProposalModulesComponent({ live, ...props }: Props) {
  const { field, lead, text } = useActionForm(props)
  const { add, disable } = props.data
  const takesFunds = supports(daoCoreVersion(useActionOptions()) ?? '', 'moduleFunds')
  return (
    <>
      {lead({ added: add.length, disabled: disable.length })}
      <ListInput {...field('add')} addLabel={text('addRow')} newRow={NEW_MODULE}>
        {(row) => (
          <div className="stack tight full-row">
            <IntegerInput {...row.field('codeId')} label={text('codeId')} />
            <TextInput {...row.field('label')} label={text('label')} />
            <JsonInput {...row.field('message')} label={text('message')} />
            <OptionsInput
              {...row.field('adminKind')}
              label={text('admin')}
              names={['dao', 'address', 'none']}
              text={(name) => text(`admins.${name}`)}
            />
            {add[row.index]?.adminKind === 'address' && (
              <AddressInput {...row.field('admin')} label={text('adminAddress')} />
            )}
            {takesFunds && <CoinsInput {...row.field('funds')} label={text('funds')} />}
          </div>
        )}
      </ListInput>
      <AddressesInput
        {...field('disable')}
        suggestions={live?.map(({ address, prefix }) => ({ address, note: prefix }))}
      />
    </>
  )
}
