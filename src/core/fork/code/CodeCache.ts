/** Bytecode by its SHA-256 in hex. Nothing in it is trusted, and a cache that fails only costs a download. */
export type CodeCache = {
  get(checksum: string): Promise<Uint8Array | undefined>
  set(checksum: string, bytecode: Uint8Array): Promise<void>
}

/** About 50 MB of the usual contracts. A cache that has more starts again. */
export const MAX_CACHED_CODES = 150
