import { type CosmosMsg, openMsg, sameMsgs } from '../../core/cosmos/cosmosMsg'
import { isJsonObject, type Json, jsonAt, sameJson, stringifyJson } from '../../core/cosmos/json'
import { joinPath } from '../../core/cosmos/msgShape'
import type { MessageGroup } from '../../core/formats/Input'
import type { TargetList } from './Target'

/** Each way in which a proposal differs from a file. A title or description counts where the file has one. */
export function findDifferences(onChain: TargetList[], inFile: MessageGroup[]): string[] {
  if (onChain.length !== inFile.length) {
    return [`The proposal has ${onChain.length} lists of messages, and the file has ${inFile.length}`]
  }
  return onChain.flatMap((list, index) => {
    const [file, option] = [inFile[index], onChain.length > 1 ? `Option ${index + 1}, ` : '']
    const texts = (['title', 'description'] as const).flatMap((field) =>
      file?.[field] ? leaves(list[field], file[field], field) : [],
    )
    return [...texts, ...ofMessages(list.request.msgs, file?.msgs ?? [])].map((line) => option + line)
  })
}

function ofMessages(onChain: CosmosMsg[], inFile: CosmosMsg[]): string[] {
  const opened = (msg?: CosmosMsg) => msg && (jsonAt(openMsg(msg), 'opened') ?? msg)
  return Array.from({ length: Math.max(onChain.length, inFile.length) }, (_, index) => {
    if (sameMsgs(onChain.slice(index, index + 1), inFile.slice(index, index + 1))) return []
    const found = leaves(opened(onChain[index]), opened(inFile[index]), '')
    return (found.length > 0 ? found : ['its bytes differ']).map((line) => `Message ${index + 1}: ${line}`)
  }).flat()
}

function leaves(onChain: Json | undefined, inFile: Json | undefined, path: string): string[] {
  if (sameJson(onChain, inFile)) return []
  const areLists = Array.isArray(onChain) && Array.isArray(inFile)
  if (areLists || (isJsonObject(onChain) && isJsonObject(inFile))) {
    const keys = [...new Set([...Object.keys(onChain), ...Object.keys(inFile)])].map((key) =>
      areLists ? Number(key) : key,
    )
    return keys.flatMap((key) => leaves(jsonAt(onChain, key), jsonAt(inFile, key), joinPath(path, key)))
  }
  const show = (value: Json | undefined) => (value === undefined ? 'absent' : stringifyJson(value))
  return [`${path || 'it'} is ${show(onChain)} on chain, and ${show(inFile)} in the file`]
}
