import { useCallback } from 'react'
import { useRecoilValue } from 'recoil'
import type { Question } from '../../../core/infer/inferJob'
import { connectionAtom } from '../../../state/connection'
import { useAsync } from '../../../state/useAsync'
import type { SchemaType } from '../model/SchemaType'
import { inferredSchema } from './inferredSchema'

/** `type` is undefined while it is being worked out or has failed, and null where the code does not tell. */
export function useInferred({ codeId, checksum, kind, contract, token, triesLive }: Question): {
  type?: SchemaType | null
  error?: unknown
} {
  const connection = useRecoilValue(connectionAtom)
  const infer = useCallback(
    () => inferredSchema(connection, { codeId, checksum, kind, contract, token, triesLive }),
    [connection, codeId, checksum, kind, contract, token, triesLive],
  )
  const { value, error, isStale } = useAsync(infer)
  return isStale ? {} : { type: value, error }
}

/** For a form. It appears as soon as the parser has told its fields, and learns more addresses from the live contract. */
export function useInferredForm(question: Question): ReturnType<typeof useInferred> {
  const parsed = useInferred(question)
  const tried = useInferred({
    ...question,
    triesLive: question.kind !== 'migrate' && !!question.contract && !!parsed.type,
  })
  return tried.type ? tried : parsed
}
