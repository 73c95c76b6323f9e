import { build } from 'vite'
import manifest from '../package.json' with { type: 'json' }
import { PROJECT_DIR } from '../src/cli/paths'

const PACKAGES = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/**
 * One build makes all entries, so that the app and the testing tools share their modules, and so their state.
 */
export async function buildLibrary(outDir: string): Promise<void> {
  // Set here, since a test runner's NODE_ENV would select React's development JSX.
  process.env.NODE_ENV = 'production'
  await build({
    root: PROJECT_DIR,
    logLevel: 'warn',
    publicDir: false,
    // An app's bundler copies the worker as one file, and would leave its chunks behind.
    worker: { rolldownOptions: { output: { codeSplitting: false } } },
    build: {
      outDir,
      minify: false,
      lib: {
        entry: {
          index: 'src/index.ts',
          core: 'src/headless/index.ts',
          plugins: 'src/plugins/index.ts',
          testing: 'src/testing/index.ts',
          vite: 'build/docket.ts',
          cli: 'src/cli/commands/start.ts',
          machineThread: 'src/cli/thread/machineThread.ts',
        },
        formats: ['es'],
        cssFileName: 'style',
      },
      rolldownOptions: {
        external: (id) =>
          id.startsWith('node:') || PACKAGES.some((name) => id === name || id.startsWith(`${name}/`)),
      },
    },
  })
}
