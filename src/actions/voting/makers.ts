export { makeActiveThresholdAction } from './activeThreshold'
export { makeManageMembersAction } from './manageMembers'
export { makeUnstakingPeriodAction } from './unstakingPeriod'
