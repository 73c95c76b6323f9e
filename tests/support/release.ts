import { spawnSync } from 'node:child_process'

/** The first release. Whatever was written against it must keep working. */
export const RELEASE = 'da2803b'

export const hasRelease = spawnSync('git', ['cat-file', '-e', `${RELEASE}^{commit}`]).status === 0
