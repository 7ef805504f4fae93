// The only script that stands in the page unpacked. It unpacks and runs the others.
import { unpack } from "./packed.js";

async function boot() {
  const script = document.createElement("script");
  script.textContent = await unpack("script").text();
  document.body.append(script);
}

boot().catch(() => document.getElementById("too-old")?.removeAttribute("hidden"));
