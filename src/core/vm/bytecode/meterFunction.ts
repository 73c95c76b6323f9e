import { OP, signed, unsigned, WasmReader } from './WasmReader'

const INSTRUCTIONS_A_STEP = 64
/** The cost of growing and copying memory. Both call into the engine, which is slow even for zero bytes. */
const STEPS = { grow: 20_000, copy: 8 }
const [GET, SET, CONSTANT, ADD, SUBTRACT, SHIFT_RIGHT, IS_LESS] = [0x23, 0x24, 0x41, 0x6a, 0x6b, 0x76, 0x48]

/**
 * A place that is charged steps each time it is reached: the start of a function or a loop,
 * or a costly instruction.
 */
type Toll = { at: number; instructions: number; op?: number }

/**
 * Inserts step counting into a function's body, and gives the new body in parts. It traps once the global
 * `counter` is below zero. The next global is scratch space.
 */
export function meterFunction(body: Uint8Array, counter: number): Uint8Array[] {
  const [steps, scratch] = [unsigned(counter), unsigned(counter + 1)]
  const trapIfSpent = [GET, ...steps, CONSTANT, 0, IS_LESS, OP.if, 0x40, 0x00, OP.end]
  const pay = (cost: number[]) => [GET, ...steps, ...cost, SUBTRACT, SET, ...steps, ...trapIfSpent]
  // The length of a copy is on top of the stack.
  const copyCost = [GET, ...scratch, CONSTANT, 5, SHIFT_RIGHT, CONSTANT, ...signed(STEPS.copy), ADD]
  const payForCopy = [SET, ...scratch, ...pay(copyCost), GET, ...scratch]

  const parts: Uint8Array[] = []
  let copied = 0
  for (const { at, instructions, op } of findTolls(body)) {
    const cost = op === OP.grow ? STEPS.grow : 1 + Math.floor(instructions / INSTRUCTIONS_A_STEP)
    parts.push(
      body.subarray(copied, at),
      Uint8Array.from(op === OP.bulk ? payForCopy : pay([CONSTANT, ...signed(cost)])),
    )
    copied = at
  }
  return [...parts, body.subarray(copied)]
}

function findTolls(body: Uint8Array): Toll[] {
  const reader = new WasmReader(body)
  for (let groups = reader.number(); groups > 0; groups--) {
    reader.number()
    reader.byte()
  }
  let current: Toll = { at: reader.position, instructions: 0 }
  const tolls = [current]
  const enclosing: Toll[] = []
  while (!reader.isDone) {
    const at = reader.position
    const op = reader.instruction()
    current.instructions++
    if (op === OP.block || op === OP.if || op === OP.loop) enclosing.push(current)
    if (op === OP.loop) tolls.push((current = { at: reader.position, instructions: 0 }))
    if (op === OP.end) current = enclosing.pop() ?? current
    if (op === OP.bulk || op === OP.grow) tolls.push({ at, instructions: 0, op })
  }
  return tolls
}
