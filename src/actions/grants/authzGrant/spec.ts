import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  grantee: wire.text(),
  authorization: proto.any({ [TYPE]: '/cosmos.authz.v1beta1.GenericAuthorization', msg: '' }),
  expiration: wire.optional(wire.timestamp()),
}

export type AuthzGrantData = ChainData<typeof fields>

export function authzGrantSpec(options: SenderOptions) {
  const { signer, account, otherAccount, coin, farFuture } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'authzGrant',
    fields,
    protobuf: ({ signer, grantee, authorization, expiration }) => ({
      [TYPE]: '/cosmos.authz.v1beta1.MsgGrant',
      granter: signer,
      grantee,
      grant: { authorization, expiration },
    }),
    examples: [
      {
        signer,
        grantee: account,
        authorization: { ...fields.authorization.initial, msg: '/cosmos.gov.v1.MsgVote' },
      },
      {
        signer,
        grantee: account,
        expiration: farFuture,
        authorization: {
          [TYPE]: '/cosmos.bank.v1beta1.SendAuthorization',
          spendLimit: [coin],
          allowList: [otherAccount],
        },
      },
    ],
  })
}
