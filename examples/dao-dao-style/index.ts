// Two actions written as DAO DAO's are, with the habits of that style left in. See docs/porting.md.
import type { Plugin } from 'cw-docket'
import { makeKeepSubDaosAction } from './keepSubDaos'
import { makeRenameDaoAction } from './renameDao'

const en = {
  rename: {
    title: 'Rename the DAO',
    description: 'Change its name and what it says of itself.',
    name: 'Name',
    about: 'Description',
    listsTokens: 'List the tokens that it receives',
  },
  keep: {
    title: 'Keep SubDAOs',
    description: 'Add SubDAOs to the list, or take them off.',
    joining: 'To add',
    leaving: 'To take off',
    add: 'Add one',
  },
}

export default {
  name: 'dao-dao-style',
  actions: [makeRenameDaoAction, makeKeepSubDaosAction],
  translations: { en },
} satisfies Plugin
