export { makeCustomAction } from './custom'
export { makeProtobufAction } from './protobuf'
