import { exampleAddress } from '../../../core/cosmos/address'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { asDigits, writtenAs } from '../../../core/read/protobufShapes'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  channel: wire.text(),
  to: wire.text(),
  denom: wire.text(),
  amount: wire.amount(),
  memo: wire.optional(wire.text()),
  timeout: wire.optional(wire.timestamp()),
  /** `zero` is how Go writes that there is no timeout by height. */
  heightForm: wire.oneOf('none', 'zero', 'set'),
  revision: wire.integer(),
  height: wire.integer(),
  /** Neutron has a message of its own, in which a contract pays the relayer. */
  dialect: wire.oneOf('ibc', 'neutron'),
  recvFee: wire.coins(),
  ackFee: wire.coins(),
  timeoutFee: wire.coins(),
}

export type IbcTransferData = ChainData<typeof fields>

export function ibcTransferSpec(options: SenderOptions) {
  const { coin, farFuture } = chainExamples(options)
  const transfer = { ...coin, channel: 'channel-2', to: exampleAddress('osmo', 1) }
  return defineChainSpec(options, {
    key: 'ibcTransfer',
    fields,
    native: ({ channel, to, denom, amount, memo, timeout, heightForm, revision, height }) => ({
      ibc: {
        transfer: {
          channel_id: channel,
          to_address: to,
          amount: { denom, amount },
          timeout: {
            timestamp: timeout,
            block: byField(heightForm, { none: undefined, set: { revision, height } }),
          },
          memo,
        },
      },
    }),
    protobuf: ({
      signer,
      channel,
      to,
      denom,
      amount,
      memo,
      timeout,
      heightForm,
      revision,
      height,
      dialect,
      recvFee,
      ackFee,
      timeoutFee,
    }) => {
      const common = {
        sourcePort: 'transfer',
        sourceChannel: channel,
        token: { denom, amount },
        sender: signer,
        receiver: to,
        timeoutHeight: byField(heightForm, {
          none: undefined,
          zero: { revisionNumber: '0', revisionHeight: '0' },
          set: { revisionNumber: asDigits(revision), revisionHeight: asDigits(height) },
        }),
        timeoutTimestamp: writtenAs(timeout, proto.unsetAs('0', wire.timestamp())),
        memo: writtenAs(memo, proto.unsetAs('', wire.text())),
      }
      return byField(dialect, {
        ibc: { [TYPE]: '/ibc.applications.transfer.v1.MsgTransfer', ...common, encoding: '' },
        neutron: { [TYPE]: '/neutron.transfer.MsgTransfer', ...common, fee: { recvFee, ackFee, timeoutFee } },
      })
    },
    examples: [
      { ...transfer, timeout: farFuture, memo: '{"forward":{"channel":"channel-7"}}' },
      { ...transfer, heightForm: 'set', revision: '4', height: '20000000' },
      {
        ...transfer,
        timeout: farFuture,
        spelling: 'stargate',
        dialect: 'neutron',
        ackFee: [coin],
        timeoutFee: [coin],
      },
    ],
  })
}
