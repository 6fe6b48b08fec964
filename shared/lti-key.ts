// Browsers and Node both have this, though a browser leaves out `subtle` on an address that is not secure.
declare const crypto: {
  subtle?: {
    generateKey(algorithm: object, isExtractable: true, uses: string[]): Promise<{ privateKey: unknown }>;
    exportKey(format: "jwk", key: unknown): Promise<object>;
  };
};

/** Made by the caller, because that takes more CPU time than a request to a Worker may have. */
export async function newPrivateKey(): Promise<object> {
  const { subtle } = crypto;
  if (!subtle) throw new Error("A browser makes keys only on an https address, or on this computer's own.");
  const algorithm = {
    name: "RSASSA-PKCS1-v1_5",
    hash: "SHA-256",
    modulusLength: 2048,
    publicExponent: new Uint8Array([1, 0, 1]),
  };
  return subtle.exportKey("jwk", (await subtle.generateKey(algorithm, true, ["sign", "verify"])).privateKey);
}

/** Calls the owner's routes. */
export interface OwnerApi {
  get<Reply>(path: string): Promise<Reply>;
  call(method: "POST", path: string, body: unknown): Promise<unknown>;
}

export async function ensureLtiKey(api: OwnerApi): Promise<void> {
  if ((await api.get<{ keys: unknown[] }>("/api/lti")).keys.length === 0)
    await api.call("POST", "/api/lti/keys", { privateKey: await newPrivateKey() });
}
