import { instantiate, npmBytecode, upload } from '../../src/devnet/seed/contracts'
import { type Figure, medians } from './figures'
import type { Stage } from './stage'

/** From the arrival of a contract's code to its list of methods, with nothing cached. */
export async function measureForm(stage: Stage): Promise<Figure[]> {
  const [codeId] = await upload(stage.member, [npmBytecode('cw721-base')])
  const contract = await instantiate(stage.member, {
    codeId,
    msg: { name: 'Art', symbol: 'ART', minter: stage.member.address },
    label: 'Art',
  })
  const editor = (await stage.serve()) + stage.daoRoute(stage.membersDao.core, '/proposals/new')
  const [{ ms }] = await medians(() =>
    stage.withPage(async (page) => {
      await page.goto(editor)
      await page.getByLabel('Add “Execute contract”').click()
      const code = page.waitForEvent(
        'requestfinished',
        (request) => request.postData()?.includes('Query/Code"') ?? false,
      )
      await page.getByLabel('Contract', { exact: true }).fill(contract)
      await code
      const arrived = performance.now()
      await page.waitForFunction(() => document.querySelector('[data-form="inferred"] select'))
      return { ms: performance.now() - arrived }
    }),
  )
  return [{ label: 'A form for cw721-base, after its code has arrived', value: ms, unit: 'ms', atMost: 1000 }]
}
