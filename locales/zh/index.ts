import abroad from './abroad.json'
import actions from './actions.json'
import compose from './compose.json'
import connection from './connection.json'
import control from './control.json'
import files from './files.json'
import forms from './forms.json'
import gov from './gov.json'
import members from './members.json'
import ours from './ours.json'
import packets from './packets.json'
import pages from './pages.json'
import plugins from './plugins.json'
import rehearsal from './rehearsal.json'
import remote from './remote.json'
import review from './review.json'
import summary from './summary.json'

export default {
  ...abroad,
  ...actions,
  ...compose,
  ...connection,
  ...control,
  ...files,
  ...forms,
  ...gov,
  ...members,
  ...ours,
  ...packets,
  ...pages,
  ...plugins,
  ...rehearsal,
  ...remote,
  ...review,
  ...summary,
}
