import { join } from 'node:path'
import { hashOfFiles } from '../../../src/cli/hash'
import { CACHE_DIR } from '../../../src/cli/paths'

export const INJECTIVE_DIR = join(CACHE_DIR, `injective-${hashOfFiles('real-chain/injective')}`)

/** A link to the folder of the node and its library, which is made last, once all is in place. */
export const INJECTIVE_BIN = join(INJECTIVE_DIR, 'node')
