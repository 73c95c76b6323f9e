/**
 * Who runs a node, as far as its URL tells: the last two labels of a name, or an IP address with its port.
 */
function operatorOf(url: string): string {
  const { host, hostname } = new URL(url)
  const isName = /\.[a-z][^.]*$/.test(hostname)
  return isName ? hostname.split('.').slice(-2).join('.') : host
}

/** The endpoints whose operator is not the operator of `current`. */
export function othersThan(current: string, endpoints: string[]): string[] {
  return endpoints.filter((url) => URL.canParse(url) && operatorOf(url) !== operatorOf(current))
}
