import { encodeTxData, indexedEvents } from '../node/abciQuery'
import { type DevnetBlock, type Chain, type CommittedTx, hashOf } from '../node/Chain'
import { sha256, toBase64 } from '../../core/vm/sdk/bytes'

// There is no consensus, so hashes of blocks are unique labels that prove nothing.
const EMPTY_HASH = hashOf('')
const VALIDATOR_KEY = sha256('devnet')
const VALIDATOR_ADDRESS = hashOf(VALIDATOR_KEY).slice(0, 40)

const formatTime = (time: number) => new Date(time).toISOString()

function formatBlockId(block: DevnetBlock | undefined) {
  const hash = block ? hashOf(`${block.chainId}/${block.height}/${block.time}`) : ''
  return { hash, parts: { total: block ? 1 : 0, hash } }
}

export function formatHeader(chain: Chain, block: DevnetBlock) {
  return {
    version: { block: '11' },
    chain_id: block.chainId,
    height: String(block.height),
    time: formatTime(block.time),
    last_block_id: formatBlockId(chain.blockAt(block.height - 1)),
    last_commit_hash: EMPTY_HASH,
    data_hash: block.tx?.hash ?? EMPTY_HASH,
    validators_hash: EMPTY_HASH,
    next_validators_hash: EMPTY_HASH,
    consensus_hash: EMPTY_HASH,
    app_hash: EMPTY_HASH,
    last_results_hash: EMPTY_HASH,
    evidence_hash: EMPTY_HASH,
    proposer_address: VALIDATOR_ADDRESS,
  }
}

export function formatBlock(chain: Chain, block: DevnetBlock) {
  const header = formatHeader(chain, block)
  return {
    block_id: formatBlockId(block),
    block: {
      header,
      data: { txs: block.tx ? [toBase64(block.tx.bytes)] : [] },
      evidence: { evidence: [] },
      last_commit: {
        height: String(block.height - 1),
        round: 0,
        block_id: header.last_block_id,
        signatures: [],
      },
    },
  }
}

export function formatBlockMeta(chain: Chain, block: DevnetBlock) {
  return {
    block_id: formatBlockId(block),
    block_size: String(block.tx?.bytes.length ?? 0),
    header: formatHeader(chain, block),
    num_txs: block.tx ? '1' : '0',
  }
}

export function formatTx({ hash, height, bytes, result }: CommittedTx) {
  return {
    hash,
    height: String(height),
    index: 0,
    tx_result: {
      code: result.error?.code ?? 0,
      data: result.error ? null : toBase64(encodeTxData(result)),
      log: result.error?.message ?? '',
      info: '',
      gas_wanted: String(result.gasWanted),
      gas_used: String(result.gasUsed),
      events: indexedEvents(result),
      codespace: result.error?.codespace ?? '',
    },
    tx: toBase64(bytes),
  }
}

export function formatStatus({ first, latest }: Chain) {
  return {
    node_info: {
      protocol_version: { p2p: '8', block: '11', app: '0' },
      id: VALIDATOR_ADDRESS.toLowerCase(),
      listen_addr: 'tcp://127.0.0.1:0',
      network: latest.chainId,
      version: '0.38.0',
      channels: '',
      moniker: 'devnet',
      other: { tx_index: 'on', rpc_address: '' },
    },
    sync_info: {
      latest_block_hash: formatBlockId(latest).hash,
      latest_app_hash: EMPTY_HASH,
      latest_block_height: String(latest.height),
      latest_block_time: formatTime(latest.time),
      earliest_block_hash: formatBlockId(first).hash,
      earliest_app_hash: EMPTY_HASH,
      earliest_block_height: String(first.height),
      earliest_block_time: formatTime(first.time),
      catching_up: false,
    },
    validator_info: {
      address: VALIDATOR_ADDRESS,
      pub_key: { type: 'tendermint/PubKeyEd25519', value: toBase64(VALIDATOR_KEY) },
      voting_power: '1',
    },
  }
}
