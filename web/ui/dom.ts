export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

export function button(id: string, onClick: () => void): HTMLButtonElement {
  const found = byId(id, HTMLButtonElement);
  found.addEventListener("click", onClick);
  return found;
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Leaves the node alone when nothing changes, which spares layout and screen readers. */
export function setText(node: HTMLElement, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

export function setPressed(node: HTMLElement, pressed: boolean): void {
  if (node.ariaPressed !== String(pressed)) node.ariaPressed = String(pressed);
}

/** A dialog that also closes on a press outside it. */
export function dialog(id: string): HTMLDialogElement {
  const found = byId(id, HTMLDialogElement);
  found.addEventListener("click", (event) => {
    if (event.target === found) found.close();
  });
  return found;
}

/** Copies a field's text, or else selects it. Returns what to tell the person. */
export async function copyFrom(field: HTMLInputElement | HTMLTextAreaElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(field.value);
    return "Copied.";
  } catch {
    field.focus();
    field.select();
    return "The browser would not copy it. It is selected for you to copy.";
  }
}
