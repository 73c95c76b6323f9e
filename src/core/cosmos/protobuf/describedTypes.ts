import { Metadata } from 'cosmjs-types/cosmos/bank/v1beta1/bank'
import { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin'
import { Any } from 'cosmjs-types/google/protobuf/any'
import { Height } from 'cosmjs-types/ibc/core/client/v1/client'
import { described, FLAG, TEXT, UINT32, UINT64 } from './described'

/** Osmosis's token factory, which most chains that have one copy under the same name. */
const FACTORY = '/osmosis.tokenfactory.v1beta1'
const INJECTIVE_FACTORY = '/injective.tokenfactory.v1beta1'

/** Types that DAOs use and cosmjs-types lacks. */
export const DESCRIBED_CODECS = [
  described(`${FACTORY}.MsgCreateDenom`, { sender: TEXT, subdenom: TEXT }),
  described(`${FACTORY}.MsgMint`, { sender: TEXT, amount: Coin, mintToAddress: TEXT }),
  described(`${FACTORY}.MsgBurn`, { sender: TEXT, amount: Coin, burnFromAddress: TEXT }),
  described(`${FACTORY}.MsgChangeAdmin`, { sender: TEXT, denom: TEXT, newAdmin: TEXT }),
  described(`${FACTORY}.MsgSetDenomMetadata`, { sender: TEXT, metadata: Metadata }),
  described(`${FACTORY}.MsgForceTransfer`, {
    sender: TEXT,
    amount: Coin,
    transferFromAddress: TEXT,
    transferToAddress: TEXT,
  }),
  described(`${INJECTIVE_FACTORY}.MsgCreateDenom`, {
    sender: TEXT,
    subdenom: TEXT,
    name: TEXT,
    symbol: TEXT,
    decimals: UINT32,
    allowAdminBurn: FLAG,
  }),
  // Injective calls the third field `receiver`. Osmosis's name is used, so that one reader serves every
  // chain.
  described(`${INJECTIVE_FACTORY}.MsgMint`, { sender: TEXT, amount: Coin, mintToAddress: TEXT }),
  described(`${INJECTIVE_FACTORY}.MsgBurn`, { sender: TEXT, amount: Coin, burnFromAddress: TEXT }),
  described(`${INJECTIVE_FACTORY}.MsgChangeAdmin`, { sender: TEXT, denom: TEXT, newAdmin: TEXT }),
  described('/neutron.transfer.MsgTransfer', {
    sourcePort: TEXT,
    sourceChannel: TEXT,
    token: Coin,
    sender: TEXT,
    receiver: TEXT,
    timeoutHeight: Height,
    timeoutTimestamp: UINT64,
    memo: TEXT,
    fee: described('/neutron.feerefunder.Fee', { recvFee: [Coin], ackFee: [Coin], timeoutFee: [Coin] }),
  }),
  // Described by hand, since cosmjs-types 0.11 wrongly gives it the parameters of IBC's client module.
  described('/ibc.applications.transfer.v1.MsgUpdateParams', {
    signer: TEXT,
    params: described('/ibc.applications.transfer.v1.Params', { sendEnabled: FLAG, receiveEnabled: FLAG }),
  }),
  // How a DAO that governs its chain runs messages as the chain's authority.
  described('/cosmos.adminmodule.adminmodule.MsgSubmitProposal', { messages: [Any], proposer: TEXT }),
]
