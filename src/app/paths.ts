const seenBy = (dao?: string) => (dao ? `?dao=${encodeURIComponent(dao)}` : '')

/** The app's routes. People keep links to these, so none may ever change. */
export const paths = {
  home: '/',
  gallery: '/gallery',
  plugins: '/plugins',
  inbox: '/inbox',
  addressBook: '/names',
  chain: (chainId: string) => `/${encodeURIComponent(chainId)}`,
  inspect: (chainId: string) => `${paths.chain(chainId)}/inspect`,
  wallet: (chainId: string) => `${paths.chain(chainId)}/wallet`,
  /** With `dao`, the page also shows that DAO's position and can propose a call. */
  contract: (chainId: string, address: string, dao?: string) =>
    `${paths.chain(chainId)}/contract/${encodeURIComponent(address)}${seenBy(dao)}`,
  /** With `dao`, the chain's proposals are judged as that DAO sees them. */
  gov: (chainId: string, dao?: string) => `${paths.chain(chainId)}/gov${seenBy(dao)}`,
  govProposal: (chainId: string, id: string, dao?: string) => `${paths.gov(chainId)}/${id}${seenBy(dao)}`,
  createDao: (chainId: string) => `${paths.chain(chainId)}/create`,
  dao: (chainId: string, address: string) => `${paths.chain(chainId)}/dao/${encodeURIComponent(address)}`,
  treasury: (chainId: string, address: string) => `${paths.dao(chainId, address)}/treasury`,
  members: (chainId: string, address: string) => `${paths.dao(chainId, address)}/members`,
  control: (chainId: string, address: string) => `${paths.dao(chainId, address)}/control`,
  rules: (chainId: string, address: string) => `${paths.dao(chainId, address)}/rules`,
  pluginPage: (chainId: string, address: string, plugin: string) =>
    `${paths.dao(chainId, address)}/plugins/${encodeURIComponent(plugin)}`,
  daoInspect: (chainId: string, address: string) => `${paths.dao(chainId, address)}/inspect`,
  newProposal: (chainId: string, address: string) => `${paths.dao(chainId, address)}/proposals/new`,
  /** `name` is the module's prefix and the id, such as `A12`. */
  proposal: (chainId: string, address: string, name: string) =>
    `${paths.dao(chainId, address)}/proposals/${name}`,
}
