import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { proto } from '../../../core/read/protoFields'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { chainExamples } from '../../chainExamples'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  recipient: wire.text(),
  schedule: wire.oneOf('continuous', 'delayed', 'periodic', 'permanent'),
  coins: wire.coins(),
  end: proto.unixTime(),
  start: proto.unixTime(),
  periods: wire.list({ seconds: wire.amount(), coins: wire.coins() }, ({ seconds, coins }) => ({
    length: seconds,
    amount: coins,
  })),
}

export type VestingAccountData = ChainData<typeof fields>

const VESTING = '/cosmos.vesting.v1beta1.MsgCreate'

export function vestingAccountSpec(options: SenderOptions) {
  const { signer, otherAccount: recipient, coin, farFuture } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'vestingAccount',
    fields,
    protobuf({ signer, recipient, schedule, coins, end, start, periods }) {
      const parties = { fromAddress: signer, toAddress: recipient }
      const untilEnd = { [TYPE]: `${VESTING}VestingAccount`, ...parties, amount: coins, endTime: end }
      return byField(schedule, {
        continuous: { ...untilEnd, delayed: false },
        delayed: { ...untilEnd, delayed: true },
        periodic: {
          [TYPE]: `${VESTING}PeriodicVestingAccount`,
          ...parties,
          startTime: start,
          vestingPeriods: periods,
        },
        permanent: { [TYPE]: `${VESTING}PermanentLockedAccount`, ...parties, amount: coins },
      })
    },
    facts: ({ recipient }) => [{ kind: 'recipient', address: recipient }],
    examples: [
      { signer, recipient, coins: [coin], end: farFuture },
      {
        signer,
        recipient,
        schedule: 'periodic',
        start: farFuture,
        periods: [{ seconds: '86400', coins: [coin] }],
      },
    ],
  })
}
