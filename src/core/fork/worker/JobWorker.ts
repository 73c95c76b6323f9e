import type { FromWorker, ToWorker } from './messages'

/** A thread that runs `serveJobs`. */
export type JobWorker = { send(message: ToWorker): void; end(): void }

export type StartWorker = (listeners: {
  onMessage(message: FromWorker): void
  /** The worker could not be loaded, or has died. */
  onError(error: Error): void
}) => JobWorker

const startWebWorker: StartWorker = ({ onMessage, onError }) => {
  const worker = new Worker(new URL('../../../machine.worker.ts', import.meta.url), { type: 'module' })
  worker.onerror = (event) => onError(new Error(event.message || 'The worker could not be loaded'))
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => onMessage(data)
  return { send: (message) => worker.postMessage(message), end: () => worker.terminate() }
}

let chosen: StartWorker | undefined

/** Lets Node supply its worker threads, which the core may not import. */
export function setWorkerStarter(start: StartWorker): void {
  chosen = start
}

/** Undefined where there is no way to start a worker. */
export function workerStarter(): StartWorker | undefined {
  return chosen ?? (typeof Worker === 'undefined' ? undefined : startWebWorker)
}
