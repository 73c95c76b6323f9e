/** Bytecode by its SHA-256 in hex. Nothing in it is trusted, and a cache that fails only costs a download. */
export type CodeCache = {
  get(checksum: string): Promise<Uint8Array | undefined>
  set(checksum: string, bytecode: Uint8Array): Promise<void>
}

/** About 50 MB of typical contracts. A cache that grows past this is cleared. */
export const MAX_CACHED_CODES = 150
