import { TYPE_URLS } from '../../cosmos/protobuf/knownTypes'

/** The messages whose amino name differs from their protobuf name. */
const RENAMED: Record<string, string> = {
  MsgWithdrawDelegationReward: 'MsgWithdrawDelegatorReward',
  MsgModifyWithdrawAddress: 'MsgSetWithdrawAddress',
  MsgWithdrawValCommission: 'MsgWithdrawValidatorCommission',
  MsgCreatePeriodVestAccount: 'MsgCreatePeriodicVestingAccount',
  MsgCreatePermLockedAccount: 'MsgCreatePermanentLockedAccount',
  PubKeyEd25519: 'ed25519.PubKey',
  PubKeySecp256k1: 'secp256k1.PubKey',
  'create-denom': 'MsgCreateDenom',
  mint: 'MsgMint',
  burn: 'MsgBurn',
  'change-admin': 'MsgChangeAdmin',
  'set-denom-metadata': 'MsgSetDenomMetadata',
  'force-transfer': 'MsgForceTransfer',
}

/** The protobuf packages that each amino prefix stands for. */
const PACKAGES: Record<string, RegExp> = {
  'cosmos-sdk': /^\/(cosmos\.(\w+\.v1beta1)|ibc\.applications\.transfer)\./,
  'cosmos-sdk/v1': /^\/cosmos\.gov\.v1\./,
  tendermint: /^\/cosmos\.crypto\./,
  wasm: /^\/cosmwasm\.wasm\.v1\./,
  'osmosis/tokenfactory': /^\/osmosis\.tokenfactory\./,
}

/** The protobuf type of an amino name such as `cosmos-sdk/MsgSend`. Undefined unless exactly one fits. */
export function typeOfAminoName(amino: string): string | undefined {
  const at = amino.lastIndexOf('/')
  const [prefix, name] = [amino.slice(0, at), amino.slice(at + 1)]
  if (!Object.hasOwn(PACKAGES, prefix)) return undefined
  const ending = `.${Object.hasOwn(RENAMED, name) ? RENAMED[name] : name}`
  const found = TYPE_URLS.filter((url) => PACKAGES[prefix]?.test(url) && url.endsWith(ending))
  return found.length === 1 ? found[0] : undefined
}
