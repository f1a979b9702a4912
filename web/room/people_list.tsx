import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Icon } from "../ui/icon.tsx";
import { lazy } from "../ui/lazy.tsx";
import { Menu } from "../ui/menu.tsx";
import { ownName } from "../session/own_name.ts";
import type { Session } from "../session/session.ts";

const NameDialog = lazy(() => import("./name_dialog.tsx"));

const NAMED_IN_BAR = matchMedia("(min-width: 600px)").matches ? 3 : 1;

/**
 * Who is here. One's own name opens to be changed; another's is followed. The list grows to the
 * left, so whoever comes moves nobody.
 */
export function PeopleList({ session }: { session: Session }): VNode {
  const { people, view, watching } = session;
  const renaming = useSignal(false);
  const followed = view.following.value;
  const others = people.others.value;
  const inBar = others.filter(({ id }, i) => i < NAMED_IN_BAR || id === followed);
  const rest = others.filter((person) => !inBar.includes(person));
  const watchers = people.watchers.value;
  return (
    <div class="people" role="group" aria-label="Who is here">
      {watchers > 0 && (
        <span class="watchers">
          <Icon name="eye" /> {watchers} <span class="person-name">watching</span>
        </span>
      )}
      {rest.length > 0 && (
        <Menu
          label={`+${rest.length}`}
          items={rest.map(({ id, name }) => (
            { label: `Follow ${name}`, onChoose: () => view.following.value = id }
          ))}
        />
      )}
      {inBar.toReversed().map(({ id, name, color }) => (
        <button
          key={id}
          type="button"
          class="person"
          title={id === followed ? `Stop following ${name}` : `Follow ${name}`}
          aria-pressed={id === followed}
          onClick={() => view.following.value = id === followed ? null : id}
        >
          <Initial name={name} color={color} />
          <span class="person-name">{id === followed && "Following "}{name}</span>
        </button>
      ))}
      {!watching.value && (
        <button
          type="button"
          class="person"
          title="Change your name"
          onClick={() => renaming.value = true}
        >
          <Initial name={ownName.value} color={people.ownColor.value} />
          <span class="person-name">
            {ownName.value} <span class="muted">(you)</span>
          </span>
        </button>
      )}
      {renaming.value && <NameDialog onClose={() => renaming.value = false} />}
    </div>
  );
}

function Initial({ name, color }: { name: string; color: string }): VNode {
  return (
    <span class="initial" style={{ background: color }} data-initial={[...name][0].toUpperCase()} />
  );
}
