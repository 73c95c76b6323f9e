import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { describeRefusal } from '../../app/files/describeRefusal'
import { revealInvisible } from '../../core/cosmos/invisible'
import { createTranslator } from '../../headless/translator'
import { fileError } from '../fileError'
import { userDir } from '../paths'

/** What `read` makes of a file. Any failure names the file and the cause. */
export async function readPath<T>(
  path: string,
  read: (bytes: Uint8Array<ArrayBuffer>) => T | Promise<T>,
): Promise<T> {
  const bytes = await readFile(resolve(userDir(), path)).catch((cause: unknown) => {
    throw fileError(path, cause)
  })
  try {
    return await read(new Uint8Array(bytes))
  } catch (cause) {
    throw fileError(path, new Error(revealInvisible(describeRefusal(cause, createTranslator().t)), { cause }))
  }
}
