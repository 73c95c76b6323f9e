/** How long the file's URL stays valid, since Safari reads it some time after the click. */
const KEEP_URL_MS = 60_000

/** Hands text to the browser as a file, named after `title`. */
export function download(title: string, extension: 'json' | 'csv', text: string): void {
  const type = extension === 'json' ? 'application/json' : 'text/csv'
  const link = document.createElement('a')
  const name =
    title
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'docket'
  link.href = URL.createObjectURL(new Blob([text], { type }))
  link.download = `${name}.${extension}`
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS)
}
