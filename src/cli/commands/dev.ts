import * as vite from 'vite'
import { serveSources } from '../dev/serveSources'
import { PROJECT_DIR } from '../paths'
import { runWithFlags } from '../runWithFlags'

/** `npm run dev`: as `npm start`, but from the sources, with hot reload. */
runWithFlags((flags) => serveSources(vite, { root: PROJECT_DIR }, flags))
