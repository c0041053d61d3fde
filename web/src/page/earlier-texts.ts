// The texts that the user wrote, in any tab. Each has a key of its own, so no tab overwrites another's.
import { type Draft, isDraft } from "./drafts.js";
import { read, write } from "./tab-storage.js";

const prefix = "peerstab.text.1.";
/** A browser stores about five million characters, and the drafts need room too. */
const most = { texts: 12, characters: 2_000_000 };

export interface EarlierText extends Draft {
  key: string;
  savedAt: number;
}

function parsed(key: string): EarlierText[] {
  const stored = read(() => localStorage, key) as EarlierText | undefined;
  return isDraft(stored) ? [{ ...stored, key }] : [];
}

export class EarlierTexts {
  private key?: string;
  private known?: EarlierText[];

  constructor(onChange: () => void) {
    addEventListener("storage", () => {
      this.known = undefined;
      onChange();
    });
  }

  /** The newest first. */
  get all(): EarlierText[] {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
      return (this.known ??= keys.flatMap(parsed).sort((one, other) => other.savedAt - one.savedAt));
    } catch {
      return [];
    }
  }

  /** What is saved from now on is another text, and leaves the last one as it is. */
  beginAnother(): void {
    this.key = undefined;
  }

  save(draft: Draft): void {
    if (!draft.edited) return;
    const key = (this.key ??= `${prefix}${Date.now()}-${Math.random()}`);
    const others = this.all.filter((text) => text.key !== key);
    // Taking over another tab's equal text would overwrite it with the next edit.
    const isNew = draft.text.trim() !== "" && !others.some(({ text }) => text === draft.text);
    const saved = isNew ? [{ ...draft, key, savedAt: Date.now() }] : [];
    let characters = 0;
    this.keepOnly(
      [...saved, ...others]
        .filter(({ text }) => (characters += text.length) <= most.characters)
        .slice(0, most.texts),
    );
    for (const { key: _, ...text } of saved) write(() => localStorage, key, text);
  }

  forget(): void {
    this.keepOnly([]);
  }

  private keepOnly(kept: EarlierText[]): void {
    for (const { key } of this.all) if (!kept.some((text) => text.key === key)) localStorage.removeItem(key);
    this.known = kept;
  }
}
