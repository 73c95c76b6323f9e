/**
 * The code ids of the DAO DAO 2.6.0 set, as DAO DAO's own interface listed them in January 2025. None was
 * checked against a live chain.
 */
const CHAIN_IDS = [
  'cosmoshub-4',
  'juno-1',
  'osmosis-1',
  'neutron-1',
  'phoenix-1',
  'columbus-5',
  'migaloo-1',
  'bitsong-2b',
  'Oraichain',
]

/** One id for each chain above, and 0 where it has none. */
const CODE_IDS: Record<string, number[]> = {
  'cw1-whitelist': [2, 3914, 351, 552, 2627, 8725, 304, 7, 1546],
  'cw20-base': [0, 1993, 0, 0, 3217, 8785, 0, 0, 1595],
  'cw20-stake': [0, 4591, 0, 0, 3342, 9473, 0, 0, 3236],
  'cw4-group': [3, 1992, 123, 218, 2628, 8726, 302, 8, 1547],
  'cw721-base': [0, 1994, 124, 232, 2629, 8727, 303, 0, 1548],
  'cw-payroll-factory': [23, 4576, 1243, 2344, 3328, 9460, 742, 46, 3222],
  'cw-token-swap': [24, 4577, 1244, 2345, 3329, 9461, 743, 47, 3223],
  'cw-tokenfactory-issuer': [0, 4594, 1257, 2358, 3345, 0, 756, 0, 3239],
  'cw-vesting': [35, 4590, 1255, 2356, 3341, 9472, 754, 58, 3235],
  'dao-dao-core': [25, 4578, 1245, 2346, 3330, 9462, 744, 48, 3224],
  'dao-pre-propose-approval-multiple': [26, 4579, 1246, 2347, 3332, 9463, 745, 49, 3225],
  'dao-pre-propose-approval-single': [27, 4580, 1247, 2348, 3333, 9464, 746, 50, 3227],
  'dao-pre-propose-approver': [28, 4581, 1248, 2349, 3334, 9465, 747, 51, 3228],
  'dao-pre-propose-multiple': [29, 4582, 1249, 2350, 3335, 9466, 748, 52, 3229],
  'dao-pre-propose-single': [30, 4583, 1250, 2351, 3336, 9467, 749, 53, 3230],
  'dao-proposal-multiple': [31, 4584, 1251, 2352, 3337, 9468, 750, 54, 3231],
  'dao-proposal-single': [32, 4585, 1252, 2353, 3338, 9469, 751, 55, 3232],
  'dao-rewards-distributor': [33, 4587, 1253, 2354, 3339, 9470, 752, 56, 3233],
  'dao-voting-cw20-staked': [0, 4592, 0, 0, 3343, 9474, 0, 0, 3237],
  'dao-voting-cw4': [34, 4588, 1254, 2355, 3340, 9471, 753, 57, 3234],
  'dao-voting-cw721-staked': [0, 4593, 1256, 2357, 3344, 9475, 755, 59, 3238],
  'dao-voting-token-staked': [36, 4595, 1258, 2359, 3346, 0, 757, 60, 3240],
}

export function knownCodeIds(chainId: string): { codeIds?: Record<string, number>; codeIdsFrom?: string } {
  const column = CHAIN_IDS.indexOf(chainId)
  if (column < 0) return {}
  const entries = Object.entries(CODE_IDS).flatMap(([name, ids]) =>
    ids[column] ? [[name, ids[column]] as const] : [],
  )
  return { codeIds: Object.fromEntries(entries), codeIdsFrom: 'DAO DAO' }
}
