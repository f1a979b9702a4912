import { Builder, By, Key } from "selenium-webdriver";
import { eventually } from "../support/eventually.ts";
import { type Visitor, WINDOW } from "./visitor.ts";

function freePort(): number {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

/** WebKitGTK's MiniBrowser, from Debian's webkit2gtk-driver. It has no headless mode. */
export async function startWebKit(): Promise<Visitor> {
  await using started = new AsyncDisposableStack();
  function spawn(command: string, options: Deno.CommandOptions): Deno.ChildProcess {
    return started.use(new Deno.Command(command, { stderr: "null", ...options }).spawn());
  }

  const screen = spawn("Xvfb", {
    args: ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1440x900x24"],
    stdout: "piped",
  });
  const { value: display } = await screen.stdout.getReader().read();
  const port = freePort();
  spawn("WebKitWebDriver", {
    args: [`--port=${port}`],
    env: {
      DISPLAY: `:${new TextDecoder().decode(display).trim()}`,
      // With no graphics card, compositing would be emulated at a great cost.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  const server = `http://127.0.0.1:${port}`;
  const isUp = () =>
    fetch(`${server}/status`).then((answer) => answer.text()).then(Boolean, () => false);
  await eventually(isUp, true);

  const driver = await new Builder().usingServer(server)
    .withCapabilities({ browserName: "MiniBrowser" }).build();
  started.defer(() => driver.quit());
  await driver.manage().window().setRect(WINDOW);
  const running = started.move();
  return {
    name: "WebKit",
    open: (address) => driver.get(address),
    reload: () => driver.navigate().refresh(),
    enterFrame: () => driver.switchTo().frame(0),
    evaluate: (expression) => driver.executeScript(`return ${expression}`),
    click: (selector) => driver.findElement(By.css(selector)).click(),
    type: (text) => driver.actions().sendKeys(text.replaceAll("\n", Key.RETURN)).perform(),
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
