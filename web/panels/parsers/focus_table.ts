/** For a control that is about to go. The table then tells a screen reader of its chosen cell. */
export function focusTable(control: HTMLElement): void {
  control.closest("[role=tabpanel]")!.querySelector<HTMLElement>("[role=grid]")
    ?.focus({ preventScroll: true });
}
