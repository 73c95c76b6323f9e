import { t } from 'i18next'
import { isBase64 } from '../../core/cosmos/isBase64'

export function validateBase64(text: string): true | string {
  return isBase64(text) || t('chainActions.notBase64')
}
