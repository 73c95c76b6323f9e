import { isIP } from 'node:net'
import { isLoopbackUrl } from '../../core/chain/config'

const HIDDEN = '…'
const ANY_URL = /\b[a-z]+:\/\/[^\s"'`<>]*[^\s"'`<>.,:;)]/gi
/** Shorter parts of a URL, such as "v1", are not keys, and would match inside ordinary words. */
const SHORTEST_SECRET = 4
const SHORTEST_KEY = 12

/** Makes an error, or any text from a node or a chain, fit for a public report. */
export type Quote = (textOrError: unknown) => string

/**
 * A node's URL reduced to its operator's name. Providers put keys in the user name, the path,
 * the query and the subdomain.
 */
export function publicName(url: string): string {
  if (!URL.canParse(url)) return HIDDEN
  const { protocol, host, hostname } = new URL(url)
  // Typed without its scheme, `key.example.com:443` reads as a scheme with no host.
  if (!hostname) return HIDDEN
  if (isLoopbackUrl(url)) return `${protocol}//${host}`
  if (isIP(hostname.replace(/^\[|\]$/g, ''))) return `${protocol}//${HIDDEN}`
  const labels = hostname.split('.')
  return `${protocol}//${labels.length > 2 ? HIDDEN : ''}${labels.slice(-2).join('.')}`
}

/** Removes the secret parts of these URLs from `text`. An error or a gateway may repeat any part of a URL. */
export function hideSecrets(text: string, urls: string[]): string {
  const secrets = urls.flatMap(secretsOf).sort((a, b) => b.length - a.length)
  const named = urls.reduce((rest, url) => rest.replaceAll(url, publicName(url)), text)
  const shortened = named.replace(ANY_URL, (url) => (url.includes(HIDDEN) ? url : publicName(url)))
  return secrets.reduce((rest, secret) => hide(rest, secret), shortened)
}

/**
 * A short part is hidden only as a whole word, or the path `/juno` would spoil every address of that chain.
 */
function hide(text: string, secret: string): string {
  return text.replaceAll(secret, (_found, at: number) => {
    const isInWord = /[a-z\d]/i.test(text.charAt(at - 1) + text.charAt(at + secret.length))
    return isInWord && secret.length < SHORTEST_KEY ? secret : HIDDEN
  })
}

function secretsOf(url: string): string[] {
  if (!URL.canParse(url)) return []
  const { username, password, hostname, pathname, search, searchParams, hash } = new URL(url)
  const host = publicName(url).includes(HIDDEN) ? [hostname, ...hostname.split('.').slice(0, -2)] : []
  const parts = [
    username,
    password,
    ...`${pathname}${search}${hash}`.split(/[/?&=#]/),
    ...searchParams.values(),
  ]
  return [...host, ...parts].filter((part) => part.length >= SHORTEST_SECRET)
}
