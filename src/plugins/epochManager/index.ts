import {
  type ActionMaker,
  byField,
  contractAnswers,
  type DataOf,
  defineAction,
  emoji,
  exampleAddresses,
  jsonAt,
  type Plugin,
  storedChoices,
  wasmExecute,
  wire,
  withLive,
} from 'cw-docket'
import { EpochManagerComponent } from './Component'
import en from './en.json'
import { epochPanel } from './panel'

const fields = {
  contract: wire.text(),
  operation: wire.oneOf('schedule', 'create', 'addHook', 'removeHook', 'setOwner'),
  // Seconds or nanoseconds, by the contract's generation. The data holds them as they are sent.
  duration: wire.amount(),
  genesis: wire.amount(),
  hook: wire.text(),
  owner: wire.text(),
}

export type EpochManagerData = DataOf<typeof fields>

// Not `current_epoch`, which is refused until the first epoch has begun.
const isManager = contractAnswers(
  'contract',
  { config: {} },
  (answer) => jsonAt(answer, 'epoch_config') !== undefined,
)

const WithPicker = withLive<EpochManagerData>(EpochManagerComponent, {
  useChoices: storedChoices('epoch_manager'),
})

const makeAction: ActionMaker<EpochManagerData> = (options) => {
  const { contract, account, token: hook } = exampleAddresses(options)
  return defineAction(options, {
    key: 'epochManager',
    Icon: emoji('⏱️'),
    Component: WithPicker,
    fields,
    message: ({ contract, operation, duration, genesis, hook, owner }) =>
      wasmExecute(
        contract,
        byField(operation, {
          schedule: { update_config: { epoch_config: { duration, genesis_epoch: genesis } } },
          create: { create_epoch: {} },
          addHook: { add_hook: { contract_addr: hook } },
          removeHook: { remove_hook: { contract_addr: hook } },
          setOwner: { update_config: { owner } },
        }),
      ),
    confirm: isManager,
    explains: ({ operation, hook }) =>
      operation === 'addHook' ? [{ change: 'gain', party: hook }] : [{ change: 'settings' }],
    examples: [
      { contract, duration: '86400000000000', genesis: '1900000000000000000' },
      { contract, operation: 'create' },
      { contract, operation: 'addHook', hook },
      { contract, operation: 'removeHook', hook },
      { contract, operation: 'setOwner', owner: account },
    ],
  })
}

export default {
  name: 'epoch-manager',
  actions: [makeAction],
  slots: { daoPanel: epochPanel },
  translations: { en },
  exampleAnswers: {
    config: { epoch_config: { duration: '3600000000000', genesis_epoch: '1800000000000000000' } },
    current_epoch: { epoch: { id: 12, start_time: '1800043200000000000' } },
    hooks: { hooks: [] },
  },
} satisfies Plugin
