import * as auth from 'cosmjs-types/cosmos/auth/v1beta1/tx'
import { GenericAuthorization } from 'cosmjs-types/cosmos/authz/v1beta1/authz'
import * as authz from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import * as bankAuthz from 'cosmjs-types/cosmos/bank/v1beta1/authz'
import * as bank from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import * as consensus from 'cosmjs-types/cosmos/consensus/v1/tx'
import { PubKey as Ed25519Key } from 'cosmjs-types/cosmos/crypto/ed25519/keys'
import { PubKey as Secp256k1Key } from 'cosmjs-types/cosmos/crypto/secp256k1/keys'
import { CommunityPoolSpendProposal } from 'cosmjs-types/cosmos/distribution/v1beta1/distribution'
import * as distribution from 'cosmjs-types/cosmos/distribution/v1beta1/tx'
import * as allowances from 'cosmjs-types/cosmos/feegrant/v1beta1/feegrant'
import * as feegrant from 'cosmjs-types/cosmos/feegrant/v1beta1/tx'
import * as gov from 'cosmjs-types/cosmos/gov/v1/tx'
import { TextProposal } from 'cosmjs-types/cosmos/gov/v1beta1/gov'
import * as legacyGov from 'cosmjs-types/cosmos/gov/v1beta1/tx'
import * as mint from 'cosmjs-types/cosmos/mint/v1beta1/tx'
import * as params from 'cosmjs-types/cosmos/params/v1beta1/params'
import * as protocolPool from 'cosmjs-types/cosmos/protocolpool/v1/tx'
import * as slashing from 'cosmjs-types/cosmos/slashing/v1beta1/tx'
import * as stakingAuthz from 'cosmjs-types/cosmos/staking/v1beta1/authz'
import * as staking from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import * as upgrade from 'cosmjs-types/cosmos/upgrade/v1beta1/tx'
import * as legacyUpgrade from 'cosmjs-types/cosmos/upgrade/v1beta1/upgrade'
import * as vesting from 'cosmjs-types/cosmos/vesting/v1beta1/tx'
import * as wasmAuthz from 'cosmjs-types/cosmwasm/wasm/v1/authz'
import * as legacyWasm from 'cosmjs-types/cosmwasm/wasm/v1/proposal_legacy'
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import * as ica from 'cosmjs-types/ibc/applications/interchain_accounts/controller/v1/tx'
import { CosmosTx } from 'cosmjs-types/ibc/applications/interchain_accounts/v1/packet'
import * as transferAuthz from 'cosmjs-types/ibc/applications/transfer/v1/authz'
import * as transfer from 'cosmjs-types/ibc/applications/transfer/v1/tx'
import * as ibcClient from 'cosmjs-types/ibc/core/client/v1/tx'
import { DESCRIBED_CODECS } from './describedTypes'
import { type Codec, type MessageSchema, schemaOf } from './schema'

const MODULES = [
  auth,
  authz,
  bank,
  consensus,
  distribution,
  feegrant,
  gov,
  legacyGov,
  mint,
  protocolPool,
  slashing,
  staking,
  upgrade,
  vesting,
  wasm,
  ica,
  transfer,
  ibcClient,
]
/** What messages carry in an `Any`. */
const CONTENTS = [
  bankAuthz,
  stakingAuthz,
  wasmAuthz,
  transferAuthz,
  allowances,
  params,
  legacyUpgrade,
  Object.values(legacyWasm).filter(
    (one) => typeof one === 'object' && 'typeUrl' in one && one.typeUrl.endsWith('Proposal'),
  ),
  [GenericAuthorization, Ed25519Key, Secp256k1Key, CommunityPoolSpendProposal, TextProposal, CosmosTx],
]

const CODECS = new Map(
  [...MODULES, ...CONTENTS, DESCRIBED_CODECS]
    .flatMap((module): unknown[] => Object.values(module))
    .filter((value): value is Codec => typeof value === 'object' && value !== null && 'typeUrl' in value)
    .filter(({ typeUrl }) => !typeUrl.endsWith('Response'))
    .map((codec) => [codec.typeUrl, codec]),
)

export const TYPE_URLS = [...CODECS.keys()].sort()

/** The type of the bytes in an interchain account's packet. */
export const PACKET_TYPE = CosmosTx.typeUrl

const schemas = new Map<string, MessageSchema>()

export function knownType(typeUrl: string): { codec: Codec; schema: MessageSchema } | undefined {
  const codec = CODECS.get(typeUrl)
  if (!codec) return undefined
  const schema = schemas.get(typeUrl) ?? schemaOf(codec)
  schemas.set(typeUrl, schema)
  return { codec, schema }
}
