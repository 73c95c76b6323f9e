import type { Client } from '../../chain/client'

/** A job's surroundings. In a worker, the client's calls go by way of the main thread. */
export type JobHost = Client & { report(progress: string): void }

export type JobOptions = { signal?: AbortSignal; onProgress?(progress: string): void }

export const JOB_LIMITS = { milliseconds: 90_000, outputBytes: 2_000_000 }

/** Thrown when a job exceeds one of its limits. */
export class JobLimitError extends Error {
  override readonly name = 'JobLimitError'

  constructor(readonly limit: string) {
    super(`The limit on ${limit} was reached`)
  }
}
