import { parseJson, stringifyJson } from '../../cosmos/json'
import { observe } from '../observe'
import { inferJob } from '../../infer/inferJob'
import { JOB_LIMITS, type JobHost, LimitError } from './Job'

/** All that runs untrusted bytecode. A job is `(host: JobHost, input) => Promise<output>`, with both in JSON. */
const JOBS = {
  observe,
  infer: inferJob,
}

export type Jobs = typeof JOBS

/** Takes and gives text, which keeps large numbers whole on their way between threads. */
export async function performJob(host: JobHost, name: keyof Jobs, input: string): Promise<string> {
  const job = JOBS[name] as (host: JobHost, input: unknown) => Promise<unknown>
  const output = stringifyJson(await job(host, parseJson(input)))
  if (output.length > JOB_LIMITS.outputBytes) throw new LimitError('output')
  return output
}
