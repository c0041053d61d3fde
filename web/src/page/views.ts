// The three views, each with an address, so that Back, Forward and a reload work.

const titles = { verify: "is this method A-stable?", construct: "construct a method", about: "how it works" };

export type View = keyof typeof titles;

const names = Object.keys(titles) as View[];

/** Any other fragment, a link to a method among them, belongs to Verify. */
const viewOf = (fragment: string): View => names.find((name) => fragment === `#${name}`) ?? "verify";

export const withFragment = (fragment: string) => location.href.split("#")[0] + fragment;

export class Views {
  private readonly buttons = [...document.querySelectorAll<HTMLElement>("nav [data-view]")];

  /** `linkOnShow` gives the fragment of the link that Verify shows, if any. */
  constructor(
    private readonly onShow: (view: View) => void,
    private readonly linkOnShow: () => string,
  ) {
    for (const button of this.buttons)
      button.addEventListener("click", () => this.go(button.dataset.view as View));
    addEventListener("hashchange", () => this.show());
    this.show();
  }

  go(view: View): void {
    if (view === viewOf(location.hash)) return;
    history.pushState(null, "", withFragment(view === "verify" ? this.linkOnShow() : `#${view}`));
    this.show();
    scrollTo(0, 0);
  }

  focus(view: View): void {
    this.buttons[names.indexOf(view)].focus();
  }

  private show(): void {
    const shown = viewOf(location.hash);
    for (const button of this.buttons) {
      const view = button.dataset.view as View;
      (document.getElementById(view) as HTMLElement).hidden = view !== shown;
      button.setAttribute("aria-current", view === shown ? "page" : "false");
    }
    document.title = `peerstab: ${titles[shown]}`;
    this.onShow(shown);
  }
}
