import type { Client } from '../../chain/client'
import type { Rpc } from '../../chain/rpc/createRpc'
import { parseJson, stringifyJson } from '../../cosmos/json'
import { inWorker } from './inWorker'
import { JOB_LIMITS, type JobOptions, JobLimitError } from './Job'
import type { Jobs } from './jobs'
import { workerStarter } from './JobWorker'

/**
 * Runs a job of `jobs.ts`. A page or a command runs it in a worker, which is ended at the deadline or by
 * `signal`. A script runs it in the calling thread, where the deadline and `signal` take effect only when the
 * job next asks the node.
 */
export async function runJob<Name extends keyof Jobs>(
  client: Client,
  name: Name,
  input: Parameters<Jobs[Name]>[1],
  options: JobOptions = {},
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const start = workerStarter()
  const job = [client, name, stringifyJson(input), options] as const
  return parseJson(await (start ? inWorker(start, ...job) : inThread(...job))) as Awaited<
    ReturnType<Jobs[Name]>
  >
}

async function inThread(client: Client, name: keyof Jobs, input: string, { signal, onProgress }: JobOptions) {
  const { executeJob } = await import('./jobs')
  const deadline = Date.now() + JOB_LIMITS.milliseconds
  const call: Rpc['call'] = async (method, params) => {
    signal?.throwIfAborted()
    if (Date.now() > deadline) throw new JobLimitError('time')
    return client.rpc.call(method, params)
  }
  const report = (progress: string) => onProgress?.(progress)
  return executeJob({ ...client, rpc: { ...client.rpc, call }, report }, name, input)
}
