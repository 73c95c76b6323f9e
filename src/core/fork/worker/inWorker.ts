import type { Client } from '../../chain/client'
import { JOB_LIMITS, type JobOptions, JobLimitError } from './Job'
import type { JobWorker, StartWorker } from './JobWorker'
import { pack, type Settled, unpack } from './messages'

/** A worker keeps the code that it compiled, which the next edit of a draft will want. */
const IDLE_MS = 60_000

let worker: JobWorker | undefined
/** The listeners of the latest job. */
let listeners: Parameters<StartWorker>[0] | undefined
let idleTimer: ReturnType<typeof setTimeout> | undefined
let queue: Promise<unknown> = Promise.resolve()

function startWorker(start: StartWorker): JobWorker {
  // A worker that was ended may still have messages on their way, which are not for the next job.
  const own = start({
    onMessage: (message) => worker === own && listeners?.onMessage(message),
    onError(error) {
      if (worker !== own) return
      endWorker()
      listeners?.onError(error)
    },
  })
  return own
}

function endWorker() {
  worker?.end()
  worker = undefined
}

/** Runs jobs one at a time in a single worker, so that ending the worker ends only the job at fault. */
export function inWorker(...job: Parameters<typeof runInTurn>): Promise<string> {
  const result = queue.then(() => runInTurn(...job))
  queue = result.catch(() => undefined)
  return result
}

async function runInTurn(
  start: StartWorker,
  { chain, rpc }: Client,
  name: string,
  input: string,
  { signal, onProgress }: JobOptions,
) {
  signal?.throwIfAborted()
  clearTimeout(idleTimer)
  const { send } = (worker ??= startWorker(start))
  const listening = new AbortController()
  let deadline: ReturnType<typeof setTimeout> | undefined

  const outcome = new Promise<Settled<string>>((resolve, reject) => {
    deadline = setTimeout(() => reject(new JobLimitError('time')), JOB_LIMITS.milliseconds)
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal })
    listeners = {
      onError: reject,
      onMessage(message) {
        if (message.type === 'done') resolve(message.result)
        else if (message.type === 'progress') onProgress?.(message.progress)
        else
          void pack(rpc.call(message.method, message.params)).then((result) =>
            send({ type: 'answer', id: message.id, result }),
          )
      },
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
    // In Node a timer is an object, and would keep the process alive.
    if (typeof idleTimer === 'object') idleTimer.unref()
  }
}
