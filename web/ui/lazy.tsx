import type { ComponentType, VNode } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { Button } from "./button.tsx";

const RETRY_MS = 2000;

let retries = 0;

/**
 * A browser may remember a failed import for as long as the page lives. With a fragment the module
 * is a new one to it, and still the same file to the server and the caches. Only the bundled
 * loader's text holds that file's name.
 */
function importAfresh<Module>(load: () => Promise<Module>): Promise<Module> {
  const [file] = /\.\/[\w-]+\.js/.exec(String(load))!;
  const address = `${file}#${++retries}`;
  return import(address);
}

/**
 * A component whose module is fetched when it is first shown, and again until that succeeds. A fault
 * in it stays inside it. `load` must be a plain `() => import("…")`.
 */
export function lazy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  let hasFailed = false;
  return function Lazy(props: Props): VNode | null {
    const [fault, retry] = useErrorBoundary(reportError);
    const [failures, setFailures] = useState(0);
    const [, redraw] = useState({});
    const isDrawn = Loaded !== undefined;
    useEffect(() => {
      if (isDrawn) return;
      const timer = setTimeout(async () => {
        try {
          const module = await (hasFailed ? importAfresh(load) : load());
          Loaded ??= module.default;
          redraw({});
        } catch {
          hasFailed = true;
          setFailures(failures + 1);
        }
      }, failures && RETRY_MS);
      return () => clearTimeout(timer);
    }, [failures]);
    if (fault) {
      return (
        <p class="note bad row" role="alert">
          This part could not be drawn. Your text is unharmed.
          <Button onClick={retry}>Try again</Button>
        </p>
      );
    }
    if (Loaded) return <Loaded {...props} />;
    // A server that has been updated no longer has this page's files, and only a reload helps.
    return failures === 0 ? null : (
      <p class="note row" role="alert">
        This part could not be fetched. It comes with the connection.
        {navigator.onLine && <Button onClick={() => location.reload()}>Reload</Button>}
      </p>
    );
  };
}
