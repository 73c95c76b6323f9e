import { offerStandIns } from '../../src/devnet/standIns/offerStandIns'

// Tests call the core directly, and so pass none of the entry points that would do this.
offerStandIns()
