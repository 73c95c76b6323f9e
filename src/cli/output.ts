const { stdout, stderr } = process
const writeOut = stdout.write.bind(stdout)
let isPrinting = false

/** Prints a command's result. A command that loads plugins has no other way to standard output. */
export function print(text: string): void {
  isPrinting = true
  try {
    console.log(text)
  } finally {
    isPrinting = false
  }
}

/** From now on, whatever does not come through `print` goes to standard error. */
export function reserveStdout(): void {
  stdout.write = ((...args: Parameters<typeof writeOut>) =>
    isPrinting ? writeOut(...args) : stderr.write(...args)) as typeof writeOut
}

/** Exits once all output is written: a pipe takes a long text bit by bit. */
export async function flushAndExit(code: typeof process.exitCode): Promise<never> {
  await Promise.all([
    new Promise((resolve) => writeOut('', resolve)),
    new Promise((resolve) => stderr.write('', resolve)),
  ])
  process.exit(code)
}
