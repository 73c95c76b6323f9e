import i18next from 'i18next'
import control from '../../../locales/en/control.json'
import { startI18n } from '../../ui/i18n'

// These English strings come with the pages that use them, so that a proposal's first script does not carry them.
startI18n()
i18next.addResourceBundle('en', 'translation', control, true, true)
