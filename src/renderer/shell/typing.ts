/** The text box that has the keyboard, if one has. */
export function typingField(): Element | undefined {
  const element = document.activeElement;
  const isText = element?.matches('textarea, input:not([type=radio], [type=checkbox], [type=range], [type=color])');
  return (isText && element) || undefined;
}
