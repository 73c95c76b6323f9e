import {
  type ActionMaker,
  byField,
  type DataOf,
  defineAction,
  exampleAddresses,
  KeyEmoji,
  type Plugin,
  storedChoices,
  wasmExecute,
  wire,
  withLive,
} from 'cw-docket'
import { OwnableComponent } from './Component'
import en from './en.json'

const fields = {
  contract: wire.text(),
  operation: wire.oneOf('transfer', 'accept', 'renounce'),
  newOwner: wire.text(),
  expiry: wire.optional(wire.expiration()),
}

export type OwnableData = DataOf<typeof fields>

const WithPicker = withLive<OwnableData>(OwnableComponent, { useChoices: storedChoices('ownable') })

const makeAction: ActionMaker<OwnableData> = (options) => {
  const { contract, account: newOwner } = exampleAddresses(options)
  return defineAction(options, {
    key: 'ownable',
    Icon: KeyEmoji,
    category: 'contracts',
    Component: WithPicker,
    fields,
    message: ({ contract, operation, newOwner, expiry }) =>
      wasmExecute(contract, {
        update_ownership: byField(operation, {
          transfer: { transfer_ownership: { new_owner: newOwner, expiry } },
          accept: 'accept_ownership',
          renounce: 'renounce_ownership',
        }),
      }),
    examples: [
      { contract, newOwner },
      { contract, newOwner, expiry: { kind: 'at_height', at: '1200000' } },
      { contract, newOwner, expiry: { kind: 'at_time', at: '1900000000000000000' } },
      { contract, operation: 'accept' },
      { contract, operation: 'renounce' },
    ],
  })
}

export default {
  name: 'ownable',
  actions: [makeAction],
  translations: { en },
  exampleAnswers: { ownership: { owner: null, pending_owner: null, pending_expiry: null } },
} satisfies Plugin
