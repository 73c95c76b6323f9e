import { toBase64 } from '@cosmjs/encoding'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { ownValidator } from '../../../core/read/protobufShapes'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  moniker: wire.text(),
  identity: wire.text(),
  website: wire.text(),
  securityContact: wire.text(),
  details: wire.text(),
  rate: proto.rate('0.05'),
  maxRate: proto.rate('0.2'),
  maxChangeRate: proto.rate('0.01'),
  minSelfDelegation: wire.amount('1'),
  key: wire.text(),
  denom: wire.text(),
  amount: wire.amount(),
}

export type CreateValidatorData = ChainData<typeof fields>

export function createValidatorSpec(options: SenderOptions) {
  const { signer, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'createValidator',
    fields,
    protobuf: ({ signer, moniker, identity, website, securityContact, details, ...slots }) => ({
      [TYPE]: '/cosmos.staking.v1beta1.MsgCreateValidator',
      description: { moniker, identity, website, securityContact, details },
      commission: { rate: slots.rate, maxRate: slots.maxRate, maxChangeRate: slots.maxChangeRate },
      minSelfDelegation: slots.minSelfDelegation,
      delegatorAddress: signer,
      validatorAddress: ownValidator(signer),
      pubkey: { [TYPE]: '/cosmos.crypto.ed25519.PubKey', key: slots.key },
      value: { denom: slots.denom, amount: slots.amount },
    }),
    examples: [{ signer, moniker: 'Treasury node', key: toBase64(new Uint8Array(32).fill(7)), ...coin }],
  })
}
