import { cpSync } from 'node:fs'
import { relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { PROJECT_DIR } from '../../src/cli/paths'
import { describeInBrowser, openUrl } from '../support/browser'
import { emptyFolder } from './project'

const [repository, user] = [emptyFolder(), emptyFolder()]

describeInBrowser('installed from a git URL', () => {
  test('serves the app on the devnet, and has its typed modules', async () => {
    // A new repository of the files as they are now, committed or not.
    const isSource = (path) => !['.git', 'node_modules'].includes(relative(PROJECT_DIR, path))
    cpSync(PROJECT_DIR, repository.dir, { recursive: true, filter: isSource })
    await repository.run(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm All',
    )

    await user.run(`npm init -y && npm install git+${pathToFileURL(repository.dir)}`)
    const page = await openUrl(await user.serve('cw-docket', '--port', '0'))
    await page.getByRole('link', { name: 'Builders Guild' }).click()
    await page.getByText('A5').first().waitFor()

    const script = "import('cw-docket').then((api) => console.log(typeof api.defineAction))"
    expect(await user.run(`node -e "${script}" && ls node_modules/cw-docket/lib/types/src`)).toMatch(
      /^function\n.*^index\.d\.ts$/ms,
    )
  })
})
