// The example plugins, each ready for `createApp({ plugins })`.

export { default as adminList } from './adminList'
export { default as counter } from './counter'
export { default as epochManager } from './epochManager'
export { default as nameService } from './nameService'
export { default as nftMinter } from './nftMinter'
export { default as ownable } from './ownable'
