import type * as codecs from './codecs'

export type Codecs = typeof codecs

let loaded: Codecs | undefined

export async function loadCodecs(): Promise<Codecs> {
  return (loaded ??= await import('./codecs'))
}

/** The codecs, once `loadCodecs` has fetched them. */
export function loadedCodecs(): Codecs | undefined {
  return loaded
}
