/**
 * Puts a tag before all that a page loads. Vite's own place for that would push `<meta
 * charset>` too far down.
 */
export function prependToScripts(html: string, tag: string): string {
  return html.replace(/<(script|link)\b/, (first) => `${tag}\n    ${first}`)
}
