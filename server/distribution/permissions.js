import process from "node:process";
import { parseArgs } from "node:util";

/** Deno's lists cannot name a path with a comma in it, so such a path opens the whole permission. */
function allow(permission, ...paths) {
  const hasComma = paths.some((path) => path.includes(","));
  return hasComma ? `--allow-${permission}` : `--allow-${permission}=${paths.join(",")}`;
}

/** The least that Deno must allow for this command line. The command itself judges its flags. */
export function permissionsFor([command, ...args], { deno, dist }) {
  const options = { data: { type: "string" }, database: { type: "string" } };
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const setting = (name) =>
    `${values[name] ?? process.env[`TWINTREE_${name.toUpperCase()}`] ?? ""}`;
  const data = setting("data") || "data";
  const useFolders = (...folders) => [allow("read", dist, ...folders), allow("write", ...folders)];

  switch (command) {
    case "serve":
      return [
        "--allow-net",
        "--allow-env",
        "--allow-sys=setPriority,networkInterfaces",
        allow("run", deno),
        // A database's URL may name certificates and keys anywhere.
        ...setting("database") ? ["--allow-read"] : useFolders(data),
      ];
    case "lti":
      return [
        "--allow-env",
        ...setting("database") ? ["--allow-net", "--allow-read"] : useFolders(data),
      ];
    case "backup":
      return ["--allow-env", ...useFolders(data, ...positionals.filter(Boolean))];
    case "move":
      return ["--allow-net", "--allow-env", "--allow-read", allow("write", data)];
    default:
      // Help loads the server's libraries, which look at the environment.
      return ["--allow-read", "--allow-env"];
  }
}
