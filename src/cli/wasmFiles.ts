import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { gunzipSync } from 'node:zlib'
import type { ChainConfig } from '../core/chain/config'
import { fileError } from './fileError'

type WasmFile = { path: string; bytecode: Uint8Array }

const WASM_MAGIC = '0061736d'
const GZIP_MAGIC = '1f8b'

/** Reads a compiled contract, which may be gzipped. */
export function readWasmFile(path: string): WasmFile {
  try {
    const stored = readFileSync(path)
    const bytecode = stored.toString('hex', 0, 2) === GZIP_MAGIC ? gunzipSync(stored) : stored
    if (bytecode.toString('hex', 0, 4) !== WASM_MAGIC) throw new Error('it is not WebAssembly')
    return { path, bytecode }
  } catch (cause) {
    throw fileError(path, cause)
  }
}

/**
 * Stores contracts on a seeded chain, and gives its settings with their code ids, each under its file's name.
 */
export async function storeWasm(chain: ChainConfig, files: WasmFile[]): Promise<ChainConfig> {
  if (files.length === 0) return chain
  const { upload } = await import('../devnet/seed/contracts')
  const { DEV_ACCOUNTS, walletOf } = await import('../devnet/seed/devChain')
  const { connectSigner } = await import('../devnet/seed/signer')
  const sender = await connectSigner(chain.rpc[0] ?? '', await walletOf(DEV_ACCOUNTS[0].mnemonic))

  const codeIds = { ...chain.codeIds }
  for (const { path, bytecode } of files) {
    const [codeId] = await upload(sender, [bytecode]).catch((cause: unknown) => {
      throw fileError(path, cause)
    })
    codeIds[basename(path).replace(/\.wasm(\.gz)?$/i, '')] = Number(codeId)
    console.log(`Stored ${path} as code ${codeId}.`)
  }
  return { ...chain, codeIds }
}
