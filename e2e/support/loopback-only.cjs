// Preloaded into every host. Next looks up its newest release and its advisories, and may stop a build over the
// answer, so a result would depend on the day.

const { fetch } = globalThis;

globalThis.fetch = async (input, init) => {
  const { protocol, hostname } = new URL(input.url ?? input);
  if (protocol.startsWith("http") && !["127.0.0.1", "localhost"].includes(hostname)) {
    throw new TypeError(`The end-to-end tests do not fetch from ${hostname}.`);
  }
  return fetch(input, init);
};
