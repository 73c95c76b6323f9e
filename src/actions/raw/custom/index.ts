import { makeWasmMessage } from '../../../core/cosmos/cosmosMsg'
import { parseJson } from '../../../core/cosmos/json'
import { readMessageList } from '../../../core/cosmos/readMessages'
import { RobotEmoji } from '../../../ui/icons'
import { type ActionMaker, CoreActionKey } from '../../../actionBase/types'
import { CustomComponent } from './Component'
import { type CustomData, customData } from '../../../core/read/customData'

const encode = ({ message }: CustomData) => readMessageList(parseJson(message))

export const makeCustomAction: ActionMaker<CustomData> = ({ t }) => ({
  key: CoreActionKey.Custom,
  Icon: RobotEmoji,
  label: t('actions.custom.about.label'),
  description: t('actions.custom.about.description'),
  keywords: t('actions.custom.about.keywords').split(' '),
  category: 'other',
  Component: CustomComponent,
  useDefaults: () => ({ message: '' }),
  useTransformToCosmos: () => encode,
  useDecodedCosmosMsg: (msg) => ({ match: true, data: customData(makeWasmMessage(msg)) }),
  examples: [customData({ custom: { schedule: { every: 100, call: { tick: {} } } } })],
})
