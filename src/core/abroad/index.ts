// What a review loads once a list is known to send a packet.
export { queryAbroad } from './queryAbroad'
export { withAbroad } from './withAbroad'
