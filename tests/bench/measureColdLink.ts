import { toBase64 } from '@cosmjs/encoding'
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import { FEE_DENOM } from '../../src/devnet/seed/devChain'
import { bankSend } from '../../src/devnet/seed/messages'
import { propose } from '../../src/devnet/seed/proposals'
import type { Figure } from './figures'
import { ORDINARY, tokenPayments } from './proposals'
import { type Expected, watchCards } from './readable'
import { answerInWaves, wavesOf } from './roundTrips'
import { scriptKilobytes } from './scriptBytes'
import type { Stage } from './stage'

type Proposed = Expected & { name: string }

export const linkTo = (stage: Stage, { name }: Proposed) =>
  stage.daoRoute(stage.membersDao.core, `/proposals/${name}`)

export async function proposePayments(stage: Stage, count: number, tokenCount: number): Promise<Proposed> {
  const { msgs, ...expected } = await tokenPayments(stage.member, stage.codeIds, count, tokenCount)
  return { ...expected, name: `A${await propose(stage.member, stage.membersDao, { msgs })}` }
}

export async function coldWaves(stage: Stage, proposal: Proposed, { until, appDir } = {}) {
  return stage.withPage(async (page) => {
    await watchCards(page, proposal)
    await answerInWaves(page, until)
    await page.goto((await stage.serve(stage.rpcUrl, appDir)) + linkTo(stage, proposal))
    return wavesOf(page)
  })
}

export async function measureRoundTrips(stage: Stage): Promise<Figure[]> {
  const figures = []
  for (const proposal of [
    ORDINARY,
    await proposePayments(stage, 30, 30),
    await proposePayments(stage, 100, 10),
  ]) {
    const { length } = await coldWaves(stage, proposal)
    figures.push({
      label: `Sequential round trips, ${proposal.count} actions`,
      value: length,
      unit: '',
      atMost: 4,
    })
  }
  return figures
}

export async function measureBytes(stage: Stage): Promise<Figure[]> {
  const site = await stage.serve()
  const weigh = (proposal: Proposed) =>
    stage.withPage(async (page) => {
      await page.goto(site + linkTo(stage, proposal))
      return scriptKilobytes(page, stage.appDir)
    })
  const payment = await weigh(await proposeCoinPayment(stage))
  const ordinary = await weigh(ORDINARY)
  const protobuf = await weigh(await proposeProtobuf(stage))
  return [
    {
      label: "JavaScript for a coin payment's card and verdict",
      value: payment,
      unit: 'KB',
      atMost: 300,
    },
    { label: 'With a cw20, its rehearsal and Markdown', value: ordinary, unit: 'KB' },
    { label: 'With a protobuf message', value: protobuf, unit: 'KB' },
  ]
}

/** With no description, since neither its card nor its verdict waits for the Markdown parser. */
export async function proposeCoinPayment({ member, membersDao }: Stage): Promise<Proposed> {
  const msgs = [bankSend(member.address, '1000000', FEE_DENOM)]
  return { name: `A${await propose(member, membersDao, { description: '', msgs })}`, count: 1 }
}

async function proposeProtobuf({ member, membersDao }: Stage): Promise<Proposed> {
  const amount = [{ denom: FEE_DENOM, amount: '1000000' }]
  const send = MsgSend.encode({ fromAddress: membersDao.core, toAddress: member.address, amount }).finish()
  const msgs = [{ stargate: { type_url: MsgSend.typeUrl, value: toBase64(send) } }]
  return { name: `A${await propose(member, membersDao, { description: 'One *payment*.', msgs })}`, count: 1 }
}
