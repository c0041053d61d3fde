// The page: three views around one engine.
import "./construct/index.js";

import { EngineClient } from "./engine/client.js";
import { createInlineWorker } from "./engine/inline-worker.js";
import { acceptDroppedFiles } from "./page/files.js";
import { Verifier } from "./page/verifier.js";

// One worker for the verdict, and two for the kernel view, the plots and constructions.
const client = new EngineClient(createInlineWorker, 3);
const verifier = new Verifier(client);
const byId = (id: string) => document.getElementById(id) as HTMLElement;
const viewButtons = [...document.querySelectorAll<HTMLElement>("nav [data-view]")];

function showView(name: string): void {
  if (name === "construct" && !byId(name).firstChild) {
    byId(name).append(Object.assign(document.createElement("peerstab-construct"), { client }));
  }
  for (const button of viewButtons) {
    const view = button.dataset.view as string;
    byId(view).hidden = view !== name;
    button.setAttribute("aria-current", view === name ? "page" : "false");
  }
}

byId("verify").append(verifier);
for (const button of viewButtons) {
  button.addEventListener("click", () => showView(button.dataset.view as string));
}
document.addEventListener("peerstab-verify", (event) => {
  showView("verify");
  verifier.load((event as CustomEvent<{ text: string }>).detail.text);
  viewButtons[0].focus();
});
addEventListener("hashchange", () => showView("verify"));
acceptDroppedFiles((files) => {
  showView("verify");
  void verifier.open(files);
});
