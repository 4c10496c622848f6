import { layer, shadow } from '../../host/host.ts';

/** The only way on plain HTTP, which has no `navigator.clipboard`. */
function copyBySelection(text: string): boolean {
  const focused = shadow.activeElement as HTMLElement | null;
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  layer.append(field);
  field.select();
  const isCopied = document.execCommand('copy');
  focused?.focus({ preventScroll: true });
  field.remove();
  return isCopied;
}

/** Whether the text is on the clipboard now. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}
