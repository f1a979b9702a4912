/**
 * Refuses the URL of another server if a client library would misread it, since the library's own
 * error would then quote the password, whole or as part of a host's name.
 */
export function checkServerUrl(url: string, schemes: string[]): void {
  const [, scheme, hosts, rest] = url.match(/^(\w+):\/\/(?:[^/?#]*@)?([^/?#]*)(.*)$/) ?? [];
  if (!schemes.includes(scheme)) {
    throw new Error(`the URL must begin with ${schemes.map((each) => `${each}://`).join(" or ")}`);
  }
  if (rest.includes("@") || !hosts.split(",").every((host) => URL.canParse(`any://${host}`))) {
    throw new Error(
      `the URL must have the form ${scheme}://USER:PASSWORD@HOST:PORT/DATABASE, ` +
        "with any of / ? # @ % in the password percent-encoded.",
    );
  }
}
