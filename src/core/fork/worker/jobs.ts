import { parseJson, stringifyJson } from '../../cosmos/json'
import { observe } from '../observe'
import { inferJob } from '../../infer/inferJob'
import { JOB_LIMITS, type JobHost, JobLimitError } from './Job'

/**
 * The jobs that run untrusted bytecode. A job is `(host: JobHost, input) => Promise<output>`,
 * with both in JSON.
 */
const JOBS = {
  observe,
  infer: inferJob,
}

export type Jobs = typeof JOBS

/** Input and output are JSON text, so that large numbers keep their digits between threads. */
export async function executeJob(host: JobHost, name: keyof Jobs, input: string): Promise<string> {
  const job = JOBS[name] as (host: JobHost, input: unknown) => Promise<unknown>
  const output = stringifyJson(await job(host, parseJson(input)))
  if (output.length > JOB_LIMITS.outputBytes) throw new JobLimitError('output')
  return output
}
