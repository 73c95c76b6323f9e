import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { errorMessage } from '../../core/cosmos/errorMessage'
import type { CodeTrial } from '../../core/fork/code/tryListedCode'
import { connectionAtom } from '../../state/connection'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'

/**
 * Tries code ids from someone else's list on a fork before a DAO is created with them. If they cannot be
 * tried, the user is told, and pressing again goes on without the trial.
 */
export function useCodeTrial() {
  const { t } = useTranslation()
  const { chain, rpc } = useRecoilValue(connectionAtom)
  const [trial, setTrial] = useState<CodeTrial | { name: 'running' }>()
  const source = chain.codeIdsFrom

  async function passes(sender: string, msgs: CosmosMsg[]): Promise<boolean> {
    if (!source || trial?.name === 'untried') return true
    setTrial({ name: 'running' })
    const result = await import('../../core/fork/code/tryListedCode')
      .then(({ tryListedCode }) => tryListedCode({ chain, rpc }, sender, msgs))
      .catch((error: unknown): CodeTrial => ({ name: 'untried', reason: errorMessage(error) }))
    setTrial(result)
    return result.name === 'matches'
  }

  const name = trial?.name ?? 'ahead'
  const tone = name === 'other' || name === 'fails' ? 'danger' : name === 'untried' ? 'warning' : 'info'
  return {
    passes,
    isRunning: name === 'running',
    notice: source && (
      <Notice tone={tone} code="listedCode">
        <SafeText>{t(`create.trial.${name}`, { replace: { ...trial, source } })}</SafeText>
      </Notice>
    ),
  }
}
