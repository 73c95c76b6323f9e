/**
 * `/cosmos.staking.v1beta1.MsgUpdateParams` gives `staking`, and `/ibc.core.client.v1.MsgUpdateParams` gives
 * `ibc.core.client`.
 */
export function moduleOf(typeUrl: string): string {
  return typeUrl.replace(/^\/(cosmos\.|cosmwasm\.)?|(\.v\d\w*)?\.\w+$/g, '')
}
