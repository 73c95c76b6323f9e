import type { Controlled, Ours, Position, Power } from '../../core/ours/Ours'
import type { ControlView } from '../../core/ours/queryOurs'
import {
  byHolder,
  controlSentence,
  decisivenessSentence,
  missedSentence,
  powerNotes,
  powerSentence,
  remoteSentence,
  type Words,
} from '../../core/ours/sentences'
import { remoteGap } from '../../core/remote/Unreached'
import { section } from '../../headless/markdown'
import type { RemoteReport } from './remoteReport'

/** The Control tab as Markdown paragraphs. `words` must already make the chain's text inert. */
export function controlMarkdown(
  { ours, decisiveness }: ControlView,
  remote: RemoteReport[],
  words: Words,
): string[] {
  const holders = (areOutsiders: boolean) =>
    holderLines(
      ours.powers.filter(({ isOutsider }) => isOutsider === areOutsiders),
      words,
    )
  return [
    ...section(
      'What we control',
      ours.contracts.flatMap((contract) => contractLines(contract, words)),
    ),
    ...section('Who can act without a vote: outsiders', holders(true)),
    ...section('Who can act without a vote: our own contracts', holders(false)),
    ...section(
      'On other chains',
      remote.flatMap((report) => remoteLines(report, words)),
    ),
    ...section('Can we still decide?', decisiveness ? [decisivenessSentence(decisiveness, words)] : []),
    ...section(
      'What we have inside contracts',
      ours.positions.map((position) => positionLine(position, words)),
    ),
    ...section('Contracts that only claim to be ours', claimedLines(ours, words)),
    ...section('What may be missing', [
      `- ${words.t('ours.missed.always')}`,
      ...ours.missed.map((missed) => `- ${missedSentence(missed, words)}`),
    ]),
  ]
}

function contractLines({ address, kind, codeId, controls, balances }: Controlled, words: Words): string[] {
  return [
    `- ${words.address(address)}${kind === 'dao' ? ', the DAO itself' : ''}, code ${codeId}`,
    ...controls
      .filter(({ how }) => kind !== 'module' || how !== 'role')
      .map((control) => `  - ${controlSentence(control, words)}`),
    ...(balances.length > 0 ? [`  - It holds ${balances.map(words.amount).join(', ')}.`] : []),
  ]
}

function holderLines(all: Power[], words: Words): string[] {
  return byHolder(all).flatMap(({ holder, powers }) => [
    `- ${words.address(holder)}`,
    ...powers.map((power) => powerLine(power, words)),
  ])
}

function remoteLines(report: RemoteReport, homeWords: Words): string[] {
  const { account, words } = report
  const chain = account.chainId ? words.text?.(account.chainId) : 'an unknown chain'
  const head = `- ${words.address(account.address)} on ${chain}. ${remoteSentence(account, homeWords)}`
  return [head, ...heldLines(report).map((line) => `  ${line}`)]
}

function heldLines({ value, unreached, words }: RemoteReport): string[] {
  const { t, text = String } = words
  if (unreached) {
    const { code, subject = '', reason } = remoteGap(unreached)
    const way = unreached.reason === 'notNamed' && `Name one with --remote ${text(subject)}=URL.`
    const sentences = [t(`review.gaps.${code}`, { subject: text(subject) }), reason && text(reason), way]
    return [`- ${sentences.filter(Boolean).join(' ')}`]
  }
  const { isConfirmed, balances, staked, powers, missed } = value
  if (!isConfirmed) return [`- ${t('remote.unconfirmed')}`]
  return [
    balances.length > 0 ? `- It holds ${balances.map(words.amount).join(', ')}.` : `- ${t('remote.empty')}`,
    ...(staked.length > 0 ? [`- It has staked ${staked.map(words.amount).join(', ')}.`] : []),
    ...holderLines(powers, words),
    ...missed.map((one) => `- ${missedSentence(one, words)}`),
  ]
}

function powerLine(power: Power, words: Words): string {
  return `  - ${[powerSentence(power, words), ...powerNotes(power, words)].join(' ')}`
}

function positionLine(
  { contract, entries, isComplete, putIn = [], cameBack = [] }: Position,
  words: Words,
): string {
  const parts = [
    `Entries under our addresses: ${isComplete ? '' : 'at least '}${entries.length}.`,
    ...(putIn.length > 0 ? [`We put in ${putIn.map(words.amount).join(', ')}.`] : []),
    ...(cameBack.length > 0 ? [`We got back ${cameBack.map(words.amount).join(', ')}.`] : []),
  ]
  return `- ${words.address(contract)}. ${parts.join(' ')}`
}

function claimedLines({ claimed }: Ours, words: Words): string[] {
  if (claimed.length === 0) return []
  return [
    'They name us as their admin or in a role, which anyone can do. The DAO never created, called or paid them.\n',
    ...claimed.map(
      ({ address, creator }) => `- ${words.address(address)}, made by ${words.address(creator)}`,
    ),
  ]
}
