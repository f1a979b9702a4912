import type { ComponentProps, VNode } from "preact";
import { Icon, type IconName } from "./icon.tsx";

type ButtonProps = Omit<ComponentProps<"button">, "class"> & {
  kind?: "primary" | "quiet" | "danger";
  icon?: IconName;
};

/** A link takes the same look from `class="button"`; a button in a sentence, from `class="link"`. */
export function Button({ kind, icon, children, ...rest }: ButtonProps): VNode {
  return (
    <button type="button" class={`button ${kind ?? ""}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** A button that shows only its icon; `label` names it. */
export function IconButton({ label, ...rest }: ButtonProps & { label: string }): VNode {
  return <Button kind="quiet" aria-label={label} title={label} {...rest} />;
}

/** The way out of a frame. */
export function NewTabLink({ href }: { href: string }): VNode {
  return (
    <a class="button quiet" href={href} target="_blank" title="Open in a new tab">
      <Icon name="open" />
    </a>
  );
}
