// The texts that the user wrote, in any tab. Each has a key of its own, so no tab overwrites another's.
import { type Draft, isDraft } from "./drafts.js";

const prefix = "peerstab.text.1.";
const mostKept = 12;

export interface EarlierText extends Draft {
  key: string;
  savedAt: number;
}

function parsed(key: string): EarlierText[] {
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? "");
    return isDraft(stored) ? [{ savedAt: 0, ...stored, key }] : [];
  } catch {
    return [];
  }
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
    const others = this.all.filter((text) => text.key !== key && text.text !== draft.text);
    const saved = draft.text.trim() ? [{ ...draft, key, savedAt: Date.now() }] : [];
    this.keepOnly([...saved, ...others].slice(0, mostKept));
    // Where there is no room, the oldest go first.
    for (const text of saved) {
      while (!this.store(text) && this.all.length > 1) this.keepOnly(this.all.slice(0, -1));
    }
  }

  forget(): void {
    this.keepOnly([]);
  }

  private store({ key, ...text }: EarlierText): boolean {
    try {
      localStorage.setItem(key, JSON.stringify(text));
      return true;
    } catch {
      return false;
    }
  }

  private keepOnly(kept: EarlierText[]): void {
    for (const { key } of this.all) if (!kept.some((text) => text.key === key)) localStorage.removeItem(key);
    this.known = kept;
  }
}
