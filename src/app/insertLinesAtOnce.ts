const MANY_LINES = 50

/**
 * Chromium inserts text from a phone's keyboard, a dictation or a script one line at a time, with two input events and
 * a layout for each, so a long text holds the page for minutes. This puts it in whole. Pasting is left to the browser,
 * which does it at once and can undo it.
 */
export function insertLinesAtOnce(event: InputEvent): void {
  const { target: box, data } = event
  if (event.inputType !== 'insertText' || !event.cancelable || !(box instanceof HTMLTextAreaElement)) return
  if (!data || data.split('\n', MANY_LINES).length < MANY_LINES) return
  event.preventDefault()
  box.setRangeText(data.replace(/\r\n?/g, '\n'), box.selectionStart, box.selectionEnd, 'end')
  box.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: event.inputType }))
}
