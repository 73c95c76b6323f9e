/** The text as a URL if it is http or https. Undefined for anything else, such as a `javascript:` link. */
export function webUrl(text: string | undefined): URL | undefined {
  return text !== undefined && /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined
}
