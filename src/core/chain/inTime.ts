import type { Rpc } from './rpc/createRpc'

/** One plugin that hangs must not hold a page or a command. */
const PATIENCE_SECONDS = 15
/** A cap on the total time, since an adapter that keeps asking the node never counts as idle. */
const LONGEST_QUERY_SECONDS = 300

/** What a plugin's `work` gives, or an error once it has taken too long. */
export async function inTime<T>(work: () => T, seconds = PATIENCE_SECONDS): Promise<Awaited<T>> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`It was not ready after ${seconds} seconds`)), seconds * 1000)
  })
  try {
    return await Promise.race([work(), late])
  } finally {
    clearTimeout(timer)
  }
}

/**
 * Like `inTime`, for an adapter's query or an action's `confirm`. Time spent waiting for the node does not
 * count toward the limit.
 */
export async function queryInTime<T>(rpc: Rpc, place: string, query: (rpc: Rpc) => T): Promise<Awaited<T>> {
  let [pending, isOver] = [0, false]
  let idle: ReturnType<typeof setTimeout> | undefined
  let giveUp: (seconds: number) => ReturnType<typeof setTimeout>
  let longest: typeof idle
  const late = new Promise<never>((_, reject) => {
    giveUp = (seconds) =>
      setTimeout(() => reject(new Error(`${place} gave no answer in ${seconds} seconds`)), seconds * 1000)
    idle = giveUp(PATIENCE_SECONDS)
    longest = giveUp(LONGEST_QUERY_SECONDS)
  })
  const call: Rpc['call'] = async (method, params) => {
    pending++
    clearTimeout(idle)
    try {
      return await rpc.call(method, params)
    } finally {
      if (--pending === 0 && !isOver) idle = giveUp(PATIENCE_SECONDS)
    }
  }
  try {
    return await Promise.race([query({ ...rpc, call }), late])
  } finally {
    isOver = true
    clearTimeout(idle)
    clearTimeout(longest)
  }
}
