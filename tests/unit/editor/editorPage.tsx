// The real editor, with its storage, on a made-up chain whose settings a test can change.
import { fromHex } from '@cosmjs/encoding'
import { act, cleanup, fireEvent, render, within } from '@testing-library/react'
import { QuerySmartContractStateRequest } from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { Suspense, useState } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { DaoActionsProvider } from '../../../src/actions/senders/DaoActionsProvider'
import { DisplayProvider } from '../../../src/actions/senders/DisplayProvider'
import { WalletActionsProvider } from '../../../src/actions/senders/WalletActionsProvider'
import { encodeForm, toWholeContent } from '../../../src/app/compose/encodeForm'
import { SettledDraft } from '../../../src/app/compose/SettledDraft'
import { useFollowedPreview } from '../../../src/app/compose/useFollowedPreview'
import { Autosave } from '../../../src/app/drafts/Autosave'
import { DraftStore } from '../../../src/app/drafts/DraftStore'
import { OpenDraft } from '../../../src/app/drafts/OpenDraft'
import { RestoreForm } from '../../../src/app/drafts/RestoreForm'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { makeDraft } from '../../../src/core/formats/drafts/draft'
import { ActionsEditor } from '../../../src/editor/ActionsEditor'
import { DraftEncoder } from '../../../src/editor/DraftEncoder'
import { FormProblem, useSubmit } from '../../../src/editor/FormProblem'
import { UndoButtons } from '../../../src/editor/history/UndoButtons'
import { SenderScopeContext } from '../../../src/editor/nested/SenderScope'
import { ChainRoot } from '../../../src/state/ChainRoot'
import { useRefresh } from '../../../src/state/useRefresh'
import { offlineRpc } from '../../../src/testing/offlineRpc'
import { EXAMPLE_ANSWERS, EXAMPLE_CHAIN, EXAMPLE_DAO } from '../../../src/testing/scopes'
import { startI18n } from '../../../src/ui/i18n'

startI18n()

export const DAO = {
  ...EXAMPLE_DAO,
  votingModule: { ...EXAMPLE_DAO.votingModule, contract: 'dao-voting-cw20-staked' },
}
export const SUB_DAO = { ...DAO, address: exampleAddress('wasm', 50, 'contract') }
export const ADDRESSES = {
  info: DAO.address,
  subInfo: SUB_DAO.address,
  rules: DAO.proposalModules[0].address,
  terms: EXAMPLE_ANSWERS.proposal_creation_policy.module.addr,
  staking: EXAMPLE_ANSWERS.staking_contract,
}
const CHAIN = {
  ...EXAMPLE_CHAIN,
  assets: [...EXAMPLE_CHAIN.assets, { denom: 'agov', symbol: 'GOV', decimals: 9 }],
}
const HOME = { chainId: CHAIN.chainId, dao: DAO.address }

/** What each contract of `ADDRESSES` answers when it is asked for its config. */
export function firstSettings() {
  const info = { description: 'About', automatically_add_cw20s: true, automatically_add_cw721s: true }
  return {
    info: { name: 'DAO', ...info },
    subInfo: { name: 'Sub DAO', ...info },
    rules: {
      threshold: { threshold_quorum: { threshold: { percent: '0.5' }, quorum: { percent: '0.2' } } },
      max_voting_period: { time: 604_800 },
      only_members_execute: true,
      allow_revoting: false,
      dao: DAO.address,
      close_proposal_on_execution_failure: true,
      veto: null,
    },
    terms: {
      deposit_info: { denom: { native: 'ucosm' }, amount: '10000000', refund_policy: 'always' },
      submission_policy: { specific: { dao_members: true, allowlist: [], denylist: [] } },
    },
    staking: { unstaking_duration: { time: 86_400 }, owner: exampleAddress('wasm', 1), manager: null },
  }
}

function rpcOver(settings) {
  const rpc = offlineRpc({ name: 'chain' })
  function call(method, params) {
    if (!params?.path?.endsWith('/SmartContractState')) return rpc.call(method, params)
    const { address } = QuerySmartContractStateRequest.decode(fromHex(params.data))
    const config = settings[Object.keys(ADDRESSES).find((name) => ADDRESSES[name] === address)]
    return offlineRpc({ name: 'chain', answers: { config, get_config: config } }).call(method, params)
  }
  return { ...rpc, call }
}

function Sender({ address, children }) {
  if (address !== SUB_DAO.address) return <WalletActionsProvider {...{ address, children }} />
  return <DaoActionsProvider dao={SUB_DAO}>{children}</DaoActionsProvider>
}

/** Waits until the page has stopped loading and changing. */
export async function settle() {
  for (let quiet = 0, last = ''; quiet < 3;) {
    await act(() => new Promise((resolve) => setTimeout(resolve)))
    const now = document.body.innerHTML
    quiet = now === last && !document.querySelector('[aria-busy=true]') ? quiet + 1 : 0
    last = now
  }
}

/** Opens a new draft with `content`. `settings` are read at every question, so a test changes them in place. */
export async function openEditor(settings = firstSettings(), content = {}) {
  cleanup()
  localStorage.clear()
  let open = OpenDraft.create(new DraftStore(HOME), makeDraft(HOME, content))
  let shown, add

  function Editor({ initial }) {
    const form = useForm({ mode: 'onTouched', defaultValues: initial })
    return (
      <FormProvider {...form}>
        <Fields form={form} />
      </FormProvider>
    )
  }
  function Fields({ form }) {
    const { t } = useTranslation()
    const [encoder] = useState(() => new DraftEncoder())
    const [preview, setPreview] = useState()
    const encode = () => toWholeContent(encodeForm(form, encoder), false, t)
    const { problem, submit } = useSubmit()
    shown = { ...useFollowedPreview(form.watch, preview, encode), refresh: useRefresh(), setPreview }
    return (
      <SettledDraft encoder={encoder}>
        <Autosave open={open} encoder={encoder} />
        <form onSubmit={submit(() => setPreview(encode()))}>
          <UndoButtons />
          <ActionsEditor name="actions" encoder={encoder} extra={(given) => void (add = given)} />
          <FormProblem problem={problem} />
        </form>
      </SettledDraft>
    )
  }
  async function mount() {
    render(
      <ChainRoot chain={CHAIN} rpc={rpcOver(settings)}>
        <SenderScopeContext.Provider value={Sender}>
          <DisplayProvider>
            <Suspense fallback={<p aria-busy />}>
              <DaoActionsProvider dao={DAO}>
                <RestoreForm open={open}>{(initial) => <Editor initial={initial} />}</RestoreForm>
              </DaoActionsProvider>
            </Suspense>
          </DisplayProvider>
        </SenderScopeContext.Provider>
      </ChainRoot>,
    )
    await settle()
  }
  const step =
    (run) =>
    async (...args) => (await run(...args), settle())
  const box = (name) => document.querySelector(`[name="actions.${name}"]`)
  const cards = () => [...document.querySelectorAll('form > .action-list > div > article')]
  await mount()

  return {
    box,
    cards,
    draft: () => open.save(),
    /** What the saved draft would write into each config, nested calls opened. */
    updates: () => updatesIn(open.save().msgs),
    add: step((action) => {
      fireEvent.click(document.querySelector('form'))
      act(() => add([action]))
    }),
    /** `name` is the box's path below the list, such as `0.data.name`. */
    type: step((name, value) => {
      fireEvent.click(box(name))
      fireEvent.change(box(name), { target: { value } })
    }),
    /** Types a denom below "Other token", as one step to undo. */
    typeDenom: step((name, value) => {
      const typed = () => box(name).parentElement.querySelector('input')
      fireEvent.click(box(name))
      if (!typed()) fireEvent.change(box(name), { target: { value: 'other' } })
      fireEvent.change(typed(), { target: { value } })
    }),
    press: step((label, index) => {
      const scope = index === undefined ? document.body : cards()[index]
      fireEvent.click(scope.querySelector(`[aria-label="${label}"]`) ?? within(scope).getByText(label))
    }),
    follow: step(() => act(() => shown.refresh())),
    async reload(meanwhile = () => {}) {
      cleanup()
      meanwhile()
      open = OpenDraft.resume(new DraftStore(HOME))
      await mount()
    },
    /** The messages of the preview, or undefined where it is held back. */
    async preview() {
      act(() => shown.setPreview(undefined))
      fireEvent.submit(document.querySelector('form'))
      await settle()
      return shown.content?.msgs
    },
    previewed: () => shown.content?.msgs,
    closePreview: () => act(() => shown.setPreview(undefined)),
    async reread() {
      const lists = shown.reread()
      lists.catch(() => undefined)
      await settle()
      return lists
    },
  }
}

export function updatesIn(msgs) {
  return msgs.map(({ wasm, bank }) => {
    if (bank) return bank.send.amount[0]
    const { update_config: update, execute_admin_msgs: admin } = JSON.parse(atob(wasm.execute.msg))
    return admin ? updatesIn(admin.msgs) : (update.config ?? update)
  })
}

export const call = (contract_addr, msg) => ({
  wasm: { execute: { contract_addr, msg: btoa(JSON.stringify(msg)), funds: [] } },
})

export const adminCall = (...keys) => ({
  key: 'adminExecute',
  data: { dao: SUB_DAO.address, nested: { msgs: [], actions: keys.map((key) => ({ key })) } },
})
