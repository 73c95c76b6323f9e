import { runWithFlags } from '../runWithFlags'
import { startDefaultChain } from '../servedConfig'
import { serveDocket } from '../serveDocket'

/** `cw-docket`, and `npm start`. */
runWithFlags((flags) => serveDocket(flags, startDefaultChain))
