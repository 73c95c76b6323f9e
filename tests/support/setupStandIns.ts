import { offerStandIns } from '../../src/devnet/standIns/offerStandIns'

// Tests call the core directly, and so skip the entry points that would offer the stand-ins.
offerStandIns()
