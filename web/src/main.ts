// The page: three views around one engine.
import "./construct/index.js";

import { EngineClient } from "./engine/client.js";
import { createEngineThread } from "./engine/thread.js";
import { acceptDroppedFiles } from "./page/files.js";
import { Verifier } from "./page/verifier.js";
import { type View, Views } from "./page/views.js";

// One worker for the verdict, and two for the kernel view, the plots and constructions.
const client = new EngineClient(createEngineThread, 3);
const verifier = new Verifier(client);

function fill(view: View): void {
  const place = document.getElementById(view) as HTMLElement;
  if (view === "verify") verifier.follow(location.hash);
  if (place.firstChild) return;
  place.append(
    view === "verify" ? verifier : Object.assign(document.createElement("peerstab-construct"), { client }),
  );
}

const views = new Views(fill, () => verifier.linkOnShow);

document.addEventListener("peerstab-verify", (event) => {
  views.go("verify");
  verifier.load((event as CustomEvent<{ text: string }>).detail.text);
  views.focus("verify");
});
acceptDroppedFiles((files) => {
  views.go("verify");
  void verifier.open(files);
});
// The page invites to paste, so that must work before anything has been clicked.
document.addEventListener("paste", ({ clipboardData, defaultPrevented }) => {
  const text = clipboardData?.getData("text/plain");
  if (defaultPrevented || document.activeElement !== document.body || !text?.trim()) return;
  views.go("verify");
  verifier.load(text, undefined, true);
});
