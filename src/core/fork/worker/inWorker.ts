import type { Client } from '../../chain/client'
import { JOB_LIMITS, type JobOptions, LimitError } from './Job'
import { type FromWorker, pack, type Settled, type ToWorker, unpack } from './messages'

/** A worker keeps the code that it compiled, which the next edit of a draft will want. */
const IDLE_MS = 60_000

let worker: Worker | undefined
let idleTimer: ReturnType<typeof setTimeout> | undefined
let queue: Promise<unknown> = Promise.resolve()

function endWorker() {
  worker?.terminate()
  worker = undefined
}

/** Jobs take turns in one worker, so that ending it ends only the job at fault. */
export function inWorker(client: Client, name: string, input: string, options: JobOptions): Promise<string> {
  const result = queue.then(() => perform(client, name, input, options))
  queue = result.catch(() => undefined)
  return result
}

async function perform(
  { chain, rpc }: Client,
  name: string,
  input: string,
  { signal, onProgress }: JobOptions,
) {
  signal?.throwIfAborted()
  clearTimeout(idleTimer)
  const own = (worker ??= new Worker(new URL('./machine.worker.ts', import.meta.url), { type: 'module' }))
  const send = (message: ToWorker) => own.postMessage(message)
  const listening = new AbortController()
  let deadline: ReturnType<typeof setTimeout> | undefined

  const outcome = new Promise<Settled<string>>((resolve, reject) => {
    deadline = setTimeout(() => reject(new LimitError('time')), JOB_LIMITS.milliseconds)
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal })
    own.onerror = (event) => reject(new Error(event.message || 'The worker could not be loaded'))
    own.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === 'done') resolve(data.result)
      else if (data.type === 'progress') onProgress?.(data.progress)
      else
        void pack(rpc.call(data.method, data.params)).then((result) =>
          send({ type: 'answer', id: data.id, result }),
        )
    }
    send({ type: 'start', name, input, chain })
  })
  try {
    return await unpack(await outcome)
  } catch (error) {
    endWorker()
    throw error
  } finally {
    clearTimeout(deadline)
    listening.abort()
    idleTimer = setTimeout(endWorker, IDLE_MS)
  }
}
