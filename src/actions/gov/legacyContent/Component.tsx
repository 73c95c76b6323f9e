import { isBaseUnits } from '../../../core/cosmos/amount'
import { listAt } from '../../../core/cosmos/json'
import { BYTES, TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { textAt } from '../../../core/cosmos/readJson'
import { AnyInput } from '../../../forms/protobuf/AnyInput'
import { typeName } from '../../../forms/protobuf/names'
import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { SafeText } from '../../../ui/SafeText'
import { Sentence } from '../../../ui/Sentence'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { LegacyContentData } from './spec'

/** The sentence of the action that does the same today. */
const LEADS = new Map([
  ['/cosmos.gov.v1beta1.TextProposal', 'legacyContent.leadText'],
  ['/cosmos.params.v1beta1.ParameterChangeProposal', 'legacyContent.leadParams'],
  ['/cosmos.distribution.v1beta1.CommunityPoolSpendProposal', 'communityPoolSpend.lead'],
  ['/cosmos.upgrade.v1beta1.SoftwareUpgradeProposal', 'chainUpgrade.lead'],
  ['/cosmos.upgrade.v1beta1.CancelSoftwareUpgradeProposal', 'chainUpgrade.cancel'],
  ['/cosmwasm.wasm.v1.MigrateContractProposal', 'migrate.lead'],
  ['/cosmwasm.wasm.v1.SudoContractProposal', 'sudoContract.lead'],
])

export default function LegacyContentComponent(props: ActionComponentProps<LegacyContentData>) {
  const { field } = useActionForm(props)
  return (
    <>
      {!props.isCreating && <Lead {...props.data} />}
      <AnyInput {...field('content')} types={/\.(?!Msg)\w+Proposal$/} />
    </>
  )
}

function Lead({ content }: LegacyContentData) {
  const at = (...path: string[]) => textAt(content, ...path) ?? ''
  const coins = listAt(content, 'amount').map((coin) => ({
    denom: textAt(coin, 'denom') ?? '',
    amount: textAt(coin, 'amount') ?? '',
  }))
  const isReadable = !(BYTES in content) && coins.every(({ amount }) => isBaseUnits(amount))
  const values = {
    type: (
      <code>
        <SafeText>{typeName(content[TYPE])}</SafeText>
      </code>
    ),
    coins: <CoinList coins={coins} />,
    recipient: <Address address={at('recipient')} short />,
    contract: <Address address={at('contract')} short />,
    codeId: at('codeId'),
    name: at('plan', 'name'),
    height: at('plan', 'height'),
  }
  return (
    <p className="lead">
      <Sentence
        id={`actions.${(isReadable && LEADS.get(content[TYPE])) || 'legacyContent.lead'}`}
        values={values}
      />
    </p>
  )
}
