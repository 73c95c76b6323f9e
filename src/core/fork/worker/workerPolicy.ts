/** The worker may compile WebAssembly and load its own scripts, and nothing else: it has no network. */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'"

/** A worker takes its policy from the headers of its own file, and none from the page. */
export function setWorkerPolicy(
  url: string | undefined,
  response: { setHeader(name: string, value: string): unknown },
): void {
  if (url?.includes('/machine.worker')) response.setHeader('Content-Security-Policy', WORKER_POLICY)
}
