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
import { section } from '../../headless/markdown'

/** The Control tab as Markdown paragraphs. `words` must already make the chain's text inert. */
export function controlMarkdown({ ours, decisiveness }: ControlView, words: Words): string[] {
  const holders = (areOutsiders: boolean) =>
    byHolder(ours.powers)
      .filter(({ isOutsider }) => isOutsider === areOutsiders)
      .flatMap(({ holder, powers }) => [
        `- ${words.address(holder)}`,
        ...powers.map((power) => powerLine(power, words)),
      ])
  return [
    ...section('What we control', [
      ...ours.contracts.flatMap((contract) => contractLines(contract, words)),
      ...ours.remote.map((account) => `- ${remoteSentence(account, words)}`),
    ]),
    ...section('Who can act without a vote: outsiders', holders(true)),
    ...section('Who can act without a vote: our own contracts', holders(false)),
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
