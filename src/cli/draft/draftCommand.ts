import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { draftRoute } from '../../app/drafts/draftRoute'
import { describeRefusal, describeRemark } from '../../app/files/describeRefusal'
import type { Client } from '../../core/chain/client'
import { revealInvisible } from '../../core/cosmos/invisible'
import { isJsonObject, jsonAt, parseJson } from '../../core/cosmos/json'
import { checkLimit } from '../../core/cosmos/limits'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { readDaoLink } from '../../core/daos/readDaoLink'
import { countActions, type Draft, makeDraft } from '../../core/formats/drafts/draft'
import { toDraftContent } from '../../core/formats/drafts/toDraftContent'
import type { Messages } from '../../core/formats/Input'
import { readMessageFile } from '../../core/formats/readMessageFile'
import { Refusal } from '../../core/formats/Refusal'
import { TX_HASH } from '../../core/formats/sdk/txBytes'
import { joinParagraphs } from '../../core/formats/sheets/memoLine'
import { TableQuestion } from '../../core/formats/sheets/settleTable'
import { buildMessages } from '../../headless/buildMessages'
import { review, type Sending } from '../../headless/review'
import { chooseChain } from '../chooseChain'
import { fileError } from '../fileError'
import { inertJson } from '../inertJson'
import { print } from '../output'
import { userDir } from '../paths'
import { createTranslator } from '../../headless/translator'
import { chosenPlugins } from '../plugins/chosenPlugins'
import { ANSWERING_FLAG, type DraftFlags, readDraftFlags, toChoices } from './draftFlags'

export { usage } from './draftFlags'

const DEFAULT_SITE = 'http://127.0.0.1:8080/'
const { t } = createTranslator()

/** Prints the draft, or its link. All else that there is to say goes to standard error. */
export async function run(args: string[]): Promise<void> {
  const { flags, file, dao } = readDraftFlags(args)
  const [choices, link, content] = [toChoices(flags), readDaoLink(dao), await readSource(file)]
  const sending = { sender: link.address, plugins: await chosenPlugins(flags, link) }
  const client = await chooseChain(flags, link)
  const home = { chainId: client.chain.chainId, dao: link.address }
  if (!(await lookUpDao(client.rpc, home.dao)).dao)
    throw new Error(`There is no DAO at ${home.dao} on ${home.chainId}.`)
  try {
    const messages = flags.actions
      ? await readActions(client, sending, content)
      : await readMessageFile({ ...client, sender: home.dao }, content, choices)
    const read = toDraftContent(withSender(messages, flags.sender))
    const description = joinParagraphs(flags.description, read.description)
    const draft: Draft = { ...makeDraft(home, read), ...home, title: flags.title ?? read.title, description }
    if (countActions(draft) === 0 && draft.title === '') throw new Refusal('noMessages')
    checkLimit('draftActions', countActions(draft))
    for (const note of messages.notes) console.error(revealInvisible(describeRemark(note, t)))
    for (const line of await pluginFindings(client, sending, draft)) console.error(revealInvisible(line))
    const site = flags.site ?? link.site ?? DEFAULT_SITE
    print(flags.link ? new URL(`#${await draftRoute(draft)}`, site).href : inertJson(draft))
  } catch (cause) {
    const advice = cause instanceof TableQuestion ? `\n${ANSWERING_FLAG[cause.asks]}` : ''
    throw new Error(revealInvisible(describeRefusal(cause, t)) + advice, { cause })
  }
}

async function readSource(file: string): Promise<string | Uint8Array<ArrayBuffer>> {
  if (TX_HASH.test(file) || /^https?:\/\//.test(file)) return file
  try {
    return new Uint8Array(await (file === '-' ? buffer(process.stdin) : readFile(resolve(userDir(), file))))
  } catch (cause) {
    throw fileError(file, cause)
  }
}

function withSender(messages: Messages, choice: DraftFlags['sender']): Messages {
  const { resent } = messages
  if (!resent || choice === 'keep') return messages
  if (choice !== 'dao') {
    const question = t('formats.otherSigner', { signers: resent.signers.join(', ') })
    throw new Error(`${question}\nAnswer with --sender dao to send them as the DAO, or --sender keep.`)
  }
  for (const leftover of resent.leftovers) console.error(revealInvisible(t('formats.leftover', leftover)))
  return { ...messages, groups: resent.groups }
}

/** What plugins' checks say of a draft, a line each. The verdict is left to `cw-docket review`. */
async function pluginFindings(client: Client, sending: Sending, draft: Draft): Promise<string[]> {
  if (!sending.plugins?.some(({ warnings }) => warnings?.length)) return []
  const lists = [draft, ...(draft.options ?? [])].filter(({ msgs }) => msgs.length > 0)
  const reviews = await Promise.all(lists.map(({ msgs }) => review(client, { ...sending, msgs })))
  return reviews.flatMap(({ warnings, gaps }) => [
    ...warnings.flatMap(({ severity, code, params: { text } }) =>
      text === undefined ? [] : `${severity} ${code}: ${text}`,
    ),
    ...gaps.flatMap(({ code, subject, reason }) =>
      code === 'check' ? `The check ${subject} threw: ${reason}` : [],
    ),
  ])
}

/** The messages of a file that lists actions, Docket's own or a plugin's. */
async function readActions(
  client: Client,
  sending: Sending,
  content: string | Uint8Array,
): Promise<Messages> {
  const list = parseJson(typeof content === 'string' ? content : new TextDecoder().decode(content))
  const actions = (Array.isArray(list) ? list : [null]).map((entry) => {
    const [key, data] = [jsonAt(entry, 'key'), jsonAt(entry, 'data')]
    if (typeof key === 'string' && isJsonObject(data)) return { key, data }
    throw new Error('With --actions, the file is a list such as [{ "key": "spend", "data": { "to": "…" } }].')
  })
  return { groups: [{ msgs: await buildMessages(client, { ...sending, actions }) }], notes: [] }
}
