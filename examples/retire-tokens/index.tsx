import {
  type ActionComponent,
  type ActionMaker,
  AddressInput,
  AmountInput,
  type DataOf,
  defineAction,
  emoji,
  exampleAddresses,
  type Plugin,
  TokenAmount,
  useActionForm,
  wasmExecute,
  wire,
} from 'cw-docket'

const fields = { contract: wire.text(), amount: wire.amount() }

type Data = DataOf<typeof fields>

/** The form while drafting, and the card while reading. It must show every field. */
const Component: ActionComponent<Data> = (props) => {
  const { field, lead } = useActionForm(props)
  const token = { type: 'cw20', denom: props.data.contract } as const
  return (
    <>
      {lead({ amount: <TokenAmount token={token} amount={props.data.amount} /> })}
      <AddressInput {...field('contract')} />
      <AmountInput {...field('amount')} token={token} />
    </>
  )
}

const makeAction: ActionMaker<Data> = (options) =>
  defineAction(options, {
    key: 'retireTokens',
    Icon: emoji('🔥'),
    Component,
    fields,
    // Stated once, this both writes the message and recognises it.
    message: ({ contract, amount }) => wasmExecute(contract, { burn: { amount } }),
    examples: [{ contract: exampleAddresses(options).token, amount: '1500000' }],
  })

const strings = {
  about: { label: 'Retire tokens', description: 'Burn cw20 tokens that the sender holds.' },
  lead: 'Burn {{amount}}',
  contract: 'Token contract',
  amount: 'Amount',
}

export default {
  name: 'retire-tokens',
  actions: [makeAction],
  translations: { en: { actions: { retireTokens: strings } } },
} satisfies Plugin
