import { print, printError } from "./cli/terminal.ts";
import { UsageError } from "./cli/usage_error.ts";

interface Command {
  usage: string;
  /** Gives the exit status. */
  run(args: string[]): number | Promise<number>;
}

/** Each is loaded when asked for, so that checking a file never waits for the server's libraries. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["serve", () => import("./cli/serve.ts")],
  ["check", () => import("./cli/check.ts")],
  ["convert", () => import("./cli/convert.ts")],
  ["table", () => import("./cli/table.ts")],
  ["compare", () => import("./cli/compare.ts")],
  ["grade", () => import("./cli/grade.ts")],
  ["pcp", () => import("./cli/pcp.ts")],
  ["lti", () => import("./cli/lti.ts")],
  ["backup", () => import("./cli/backup.ts")],
  ["move", () => import("./cli/move.ts")],
]);

const HELP_FLAGS = ["--help", "-h"];
const EXIT_STATUS = "Exit status: 0 nothing found; 1 ambiguous, different, a conflict, or an " +
  "expectation failed or unchecked, or a problem not solved; 2 bad input or usage.";

async function help(): Promise<string> {
  const commands = await Promise.all([...COMMANDS.values()].map((load) => load()));
  const usages = commands.map(({ usage }) => usage.trimEnd());
  return ["Twintree: a workbench for context-free grammars.", ...usages, EXIT_STATUS].join("\n\n");
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${await help()}`);
  if (name === "help" || HELP_FLAGS.includes(name)) {
    print(await help());
    return 0;
  }
  const command = await COMMANDS.get(name)?.();
  if (!command) {
    const names = [...COMMANDS.keys()].join(", ");
    throw new UsageError(`There is no command "${name}". The commands are ${names}.`);
  }
  if (!args.some((arg) => HELP_FLAGS.includes(arg))) return await command.run(args);
  print(command.usage);
  return 0;
}

try {
  Deno.exit(await main(Deno.args));
} catch (error) {
  // Status 1 means a finding, so not even a crash may exit with it.
  printError(`twintree: ${error instanceof UsageError ? error.message : Deno.inspect(error)}`);
  Deno.exit(2);
}
