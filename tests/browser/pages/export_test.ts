import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import type { Locator } from "playwright-core";
import { assertAccessible, browserTests, eventually } from "../browser.ts";
import { createRoom, enterRoom, EXPRESSIONS, openPanel, pasteOver, shows } from "../room.ts";

const choose = (panel: Locator, name: string) =>
  panel.getByRole("radio", { name, exact: true }).check();

async function downloaded(panel: Locator, name: string) {
  const [file] = await Promise.all([
    panel.page().waitForEvent("download"),
    panel.getByRole("button", { name: `Download ${name}` }).click(),
  ]);
  assert.equal(file.suggestedFilename(), name);
  return await readFile(await file.path());
}

browserTests("the Export panel", {
  async "each subject comes as LaTeX, to copy or to download"(site) {
    const page = await enterRoom(site, EXPRESSIONS, ["id + id * id"]);
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await (await openPanel(page, "CYK table")).getByRole("button", { name: "Options" }).click();
    await page.getByLabel("Layout").selectOption("upper");
    await (await openPanel(page, "Trees")).getByRole("button", { name: "Next tree" }).click();
    const panel = await openPanel(page, "Export");
    const source = panel.getByRole("group", { name: "LaTeX source" });
    await shows(source, /E &\\to E\\;\\texttt\{\+\}\\;E \\mid/);
    await panel.getByRole("button", { name: "Copy" }).click();
    const snippet = `${await source.textContent()}\n`;
    await eventually(() => page.evaluate(() => navigator.clipboard.readText()), snippet);
    await choose(panel, "Whole document");
    assert.match(
      String(await downloaded(panel, "grammar.tex")),
      /^\\documentclass.*\\end\{document\}\n$/s,
    );

    await choose(panel, "Normal form");
    await shows(source, /Split long rules/);
    await choose(panel, "Greibach");
    await shows(source, /Remove left recursion/);
    await choose(panel, "Derivation");
    await choose(panel, "Rightmost");
    await shows(source, /\\underline\{E\} &\\Rightarrow_\{\\mathrm\{rm\}\} E\\;\\texttt\{\*\}/);
    await choose(panel, "Tree");
    await choose(panel, "LaTeX");
    await shows(source, /\\usepackage\{forest\}.*\\begin\{forest\}/);
    await choose(panel, "CYK table");
    await shows(source, /\{\(0,5\)\}\{\$E\^\{2\}\$\}/);
    await assertAccessible(page);
    await pasteOver(page, "Grammar", "S -> id + id * id");
    await shows(source, /\{\(0,5\)\}\{\$S\$\}/);
  },

  async "a viewer takes a tree as SVG and as PNG, whatever its names"(site) {
    const tokens = ["<b>", "&amp;", "#_", "é"];
    const quoted = tokens.map((token) => `"${token}"`).join(" ");
    const page = await site.visit((await createRoom(site, `S -> ${quoted}`, [quoted])).viewUrl);
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    const panel = await openPanel(page, "Export");
    await choose(panel, "Tree");
    const labels = await page.evaluate((svg) => {
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [...picture.querySelectorAll("text, parsererror")].map((text) => text.textContent);
    }, String(await downloaded(panel, "tree.svg")));
    assert.deepEqual(labels, ["S", ...tokens]);
    await assertAccessible(page);

    await choose(panel, "PNG");
    const png = await downloaded(panel, "tree.png");
    assert.equal(png.toString("latin1", 1, 4), "PNG");
    const inkedShare = await page.evaluate(async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return data.filter((channel) => channel < 128).length / data.length;
    }, [...png]);
    assert.ok(0.005 < inkedShare && inkedShare < 0.2);
    await panel.getByRole("button", { name: "Copy picture" }).click();
    await page.getByText("Copied the picture.").waitFor();
  },
});
