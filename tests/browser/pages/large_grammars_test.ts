import { treebankGrammar } from "../../support/large_grammars.ts";
import { times } from "../../support/texts.ts";
import { browserTests, eventually } from "../browser.ts";
import { createRoom, pasteOver, resultsAre, storedText, verdictIs } from "../room.ts";

const ACTION = `{\n${
  '\t\t\t\tnode->location = locate(@1, "here");\n'.repeat(4)
}\t\t\t\t$$ = node;\n\t\t\t}`;

/** Half a megabyte, most of it C, as the grammars of databases are. */
const STATEMENTS =
  `%%\nstatement : ${times(50, (at) => `KIND_${at} clause${at}`).join(" | ")} ;\n` +
  times(
    50,
    (at) => `clause${at} : ${times(50, (word) => `WORD_${word} NAME ${ACTION}`).join("\n| ")} ;`,
  )
    .join("\n");

browserTests("Large grammars", {
  async "a yacc file of half a megabyte is pasted, saved, counted and judged"(site) {
    const room = await createRoom(site, "", ["KIND_7 WORD_49 NAME"]);
    const page = await site.visit(room.editUrl);
    await pasteOver(page, "Grammar", STATEMENTS);
    await verdictIs(page, /^Unambiguous/);
    await resultsAre(page, ["1 tree"]);
    await eventually(async () => (await storedText(site, room)).grammar === STATEMENTS, true);
  },

  async "a treebank's grammar of 5,517 rules opens in a room"(site) {
    const { editUrl } = await createRoom(site, treebankGrammar(4592).grammar, [
      "word0 word0 word0",
    ]);
    const page = await site.visit(editUrl);
    await resultsAre(page, ["49 trees"]);
    await verdictIs(page, /^Ambiguous/);
  },
});
