import { byField } from '../../core/read/templates'
import { wire } from '../../core/read/wire'

export const addresses = wire.list({ address: wire.text() }, ({ address }) => address)

/** A pre-propose module's deposit, as it is written. */
export const deposit = wire.group(
  {
    kind: wire.oneOf('none', 'token', 'votingToken'),
    type: wire.oneOf('native', 'cw20'),
    denom: wire.text(),
    amount: wire.amount(),
    /** Before 2.4 the voting token has no type, and is a cw20. */
    votingTokenType: wire.named({ cw20: 'cw20', native: 'native', untyped: undefined }),
    refund: wire.oneOf('only_passed', 'always', 'never'),
  },
  ({ kind, type, denom, amount, votingTokenType, refund }) => {
    const token = { token: { denom: byField(type, { native: { native: denom }, cw20: { cw20: denom } }) } }
    return byField(kind, {
      none: undefined,
      token: { denom: token, amount, refund_policy: refund },
      votingToken: {
        denom: { voting_module_token: { token_type: votingTokenType } },
        amount,
        refund_policy: refund,
      },
    })
  },
)

/** v1 keeps the deposit in the proposal module, and only in a cw20. */
export const v1Deposit = wire.group(
  {
    kind: wire.oneOf('none', 'token', 'votingToken'),
    denom: wire.text(),
    amount: wire.amount(),
    refundsFailed: wire.flag(),
  },
  ({ kind, denom, amount, refundsFailed }) => {
    const rest = { deposit: amount, refund_failed_proposals: refundsFailed }
    return byField(kind, {
      none: undefined,
      token: { token: { token: { address: denom } }, ...rest },
      votingToken: { token: { voting_module_token: {} }, ...rest },
    })
  },
)

/** Who may propose, from 2.5 on. */
export const policy = wire.group(
  {
    kind: wire.oneOf('specific', 'anyone'),
    members: wire.flag(true),
    allowlist: addresses,
    denylist: addresses,
  },
  ({ kind, members, allowlist, denylist }) =>
    byField(kind, {
      specific: { specific: { dao_members: members, allowlist, denylist } },
      anyone: { anyone: { denylist } },
    }),
)
