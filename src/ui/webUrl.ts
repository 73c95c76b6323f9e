/** Undefined for anything but a web address, such as a script. */
export function webUrl(text: string | undefined): URL | undefined {
  return text !== undefined && /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined
}
