const KINDS = {
  parse: [-32700, 'Parse error. Invalid JSON'],
  request: [-32600, 'Invalid Request'],
  method: [-32601, 'Method not found'],
  params: [-32602, 'Invalid params'],
  internal: [-32603, 'Internal error'],
} as const

/** A JSON-RPC error. As in CometBFT, the cause is in `data`. */
export class RpcError extends Error {
  constructor(
    private readonly kind: keyof typeof KINDS,
    cause: string,
  ) {
    super(cause)
  }

  toJSON() {
    const [code, message] = KINDS[this.kind]
    return { code, message, data: this.message }
  }
}
