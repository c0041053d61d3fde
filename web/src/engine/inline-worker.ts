import InlineWorker from "./worker.ts?worker&inline";

/** A worker made from a Blob. It needs no request, so it also starts from file:// and from another origin. */
export const createInlineWorker = (): Worker => new InlineWorker({ name: "peerstab" });
