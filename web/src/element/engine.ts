import { EngineClient } from "../engine/client.js";
import { createEngineThread } from "../engine/thread.js";

/** The one engine of all elements. Nothing starts before its first call. */
export const sharedClient = new EngineClient(createEngineThread);
