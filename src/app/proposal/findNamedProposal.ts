/** The module and number that a name such as "A12" stands for. A bare number means the first module. */
export function findNamedProposal<Module extends { prefix: string }>(modules: Module[], name = '') {
  const [, prefix, id] = /^([A-Z]*)(\d{1,15})$/.exec(name.toUpperCase()) ?? []
  const module = prefix === '' ? modules[0] : modules.find((candidate) => candidate.prefix === prefix)
  return module && { module, id: Number(id) }
}
