/** What one rehearsal may take. The machine bounds steps and memory, and `JOB_LIMITS` time and output. */
export const FORK_LIMITS = {
  requests: 3000,
  fetchedBytes: 40_000_000,
  /** How often one run may restart because it read state that had not been fetched. */
  attempts: 100,
  /** Several times a block's gas limit, which allows about 10 MB of writes. */
  gas: 300_000_000,
  calls: 5000,
}
