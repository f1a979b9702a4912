import { decodeProtectedHeader, importJWK, importSPKI, type JWTPayload, jwtVerify } from "jose";
import type { Registration, Site } from "./site.ts";

const MAX_AGE_SECONDS = 300;
const MAX_AHEAD_SECONDS = 30;

async function keyOf(site: Site, tool: Registration, kid?: string) {
  if (tool.publicKeyPem) return importSPKI(tool.publicKeyPem, "RS256");
  if (!kid) throw new Error("the JWT has no kid");
  if (!site.settings.reachesToolKeys) throw new Error("the tool's key set is at a blocked address");
  tool.cachedKeys ??= await (await fetch(tool.keysUrl, { redirect: "error" })).json();
  const jwk = tool.cachedKeys!.keys.find((key) => key.kid === kid);
  if (!jwk) throw new Error(`the tool's key set has no key ${kid}`);
  if (jwk.alg !== "RS256" || jwk.use !== "sig") throw new Error("the tool's key needs alg and use");
  if (jwk.d) throw new Error("the tool publishes its private key");
  return importJWK(jwk);
}

/** The claims of a JWT that the tool signed for an audience. Throws an Error that says why not. */
export async function verifyFromTool(
  site: Site,
  tool: Registration,
  jwt: string,
  audience: string,
): Promise<JWTPayload> {
  const verify = async () =>
    jwtVerify(jwt, await keyOf(site, tool, decodeProtectedHeader(jwt).kid), {
      algorithms: ["RS256"],
      issuer: tool.clientId,
      audience,
      requiredClaims: ["iat", "exp"],
      currentDate: new Date(site.now()),
    });
  const { payload } = await verify().catch(() => {
    tool.cachedKeys = undefined;
    return verify();
  });
  const age = site.now() / 1000 - payload.iat!;
  if (age < -MAX_AHEAD_SECONDS) throw new Error("iat is in the future");
  if (site.isCanvas && age > MAX_AGE_SECONDS) throw new Error("iat is too old");
  return payload;
}
