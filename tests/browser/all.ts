// Deno gives each test file a worker of its own. Run from here, they load Playwright and start
// Chromium only once. The argument names the folder: "." or "pages".
const folder = new URL(`${Deno.args[0]}/`, import.meta.url);
const names = [...Deno.readDirSync(folder)].map(({ name }) => name);
for (const name of names.filter((name) => name.endsWith("_test.ts")).sort()) {
  await import(new URL(name, folder).href);
}
