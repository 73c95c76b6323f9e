import { checkLimit } from '../../cosmos/limits'
import { decompress } from '../compression'

const END_OF_DIRECTORY = 0x06054b50
const DEFLATED = 8
/** The last row that a spreadsheet has. Formatting alone may reach it. */
const LAST_ROW = 1_048_576

type Bytes = Uint8Array<ArrayBuffer>

/**
 * Checks a workbook against the limits before the xlsx library opens it. The library unpacks everything and
 * fills in every cell up to the furthest one, so a tiny file could otherwise use up all memory.
 */
export async function checkWorkbook(bytes: Bytes): Promise<void> {
  let declared = 0
  let unpacked = 0
  for (const { size, isDeflated, packed } of xmlEntries(bytes)) {
    checkLimit('unpackedBytes', (declared += size))
    const xml = isDeflated ? await decompress(packed, 'deflate-raw', 'unpackedBytes', unpacked) : packed
    checkLimit('unpackedBytes', (unpacked += xml.length))
    checkExtent(new TextDecoder().decode(xml))
  }
}

/** Walks the zip's central directory. The offsets are those of the zip format. */
function* xmlEntries(bytes: Bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const short = (at: number) => view.getUint16(at, true)
  const long = (at: number) => view.getUint32(at, true)
  let end = bytes.length - 22
  while (long(end) !== END_OF_DIRECTORY) end--

  let at = long(end + 16)
  for (let left = short(end + 8); left > 0; left--) {
    const name = new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + short(at + 28)))
    const local = long(at + 42)
    const start = local + 30 + short(local + 26) + short(local + 28)
    const packed = bytes.subarray(start, start + long(at + 20))
    if (/\.(xml|rels)$/.test(name))
      yield { size: long(at + 24), isDeflated: short(at + 10) === DEFLATED, packed }
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  }
}

function checkExtent(xml: string): void {
  for (const [tag, kind] of xml.matchAll(/<(?:[\w.-]+:)?(c|row)\s[^<]*/g)) {
    for (const [, place = ''] of tag.matchAll(/[\s:]r\s*=\s*["']([^"']*)/g)) {
      const [, letters = '', row] = /^([A-Z]{0,3})(\d+)$/.exec(place) ?? []
      if (row === undefined || Number(row) > LAST_ROW) throw new Error(`No such cell: ${place}`)
      if (kind === 'row' || /^[^>]*\/>\s*$/.test(tag)) continue
      checkLimit('rows', Number(row))
      checkLimit(
        'columns',
        [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
      )
    }
  }
}
