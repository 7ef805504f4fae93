// The large parts of the page stand in it as data blocks, gzipped and in base64.

/** @param {string} text a character for each byte */
export function bytesOf(text) {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return bytes;
}

/** @param {Uint8Array} bytes */
export function textOf(bytes) {
  const CHUNK = 8192; // a call takes only so many arguments
  let text = "";
  for (let i = 0; i < bytes.length; i += CHUNK) {
    text += String.fromCharCode(...bytes.subarray(i, i + CHUNK));
  }
  return text;
}

/** @param {string} name of a part that build/assemble.js has packed */
export function unpack(name) {
  const bytes = bytesOf(atob(document.getElementById(`packed-${name}`)?.textContent ?? ""));
  // Reading a Blob would count as a request in some browsers.
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip")));
}
