/// <reference lib="dom" />

/** Runs in the review page, which holds this function's text. So it may use nothing from outside itself. */
export function browse(): void {
  const root = document.documentElement;
  const stops = [...document.querySelectorAll<HTMLElement>(".stop")];
  const position = document.querySelector("#position");
  let current = -1;

  const go = (place: number, scrolls = true) => {
    if (stops.length === 0) return;
    stops[current]?.classList.remove("current");
    current = (place + stops.length) % stops.length;
    stops[current].classList.add("current");
    if (scrolls)
      stops[current].scrollIntoView({ block: stops[current].offsetHeight < innerHeight * 0.8 ? "center" : "start" });
    if (position) position.textContent = `${current + 1} of ${stops.length}`;
  };
  const actions: Record<string, (() => void) | undefined> = {
    next: () => go(current + 1),
    previous: () => go(Math.max(current, 0) - 1),
    theme: () => {
      const isDark = root.dataset.theme
        ? root.dataset.theme === "dark"
        : matchMedia("(prefers-color-scheme: dark)").matches;
      root.dataset.theme = isDark ? "light" : "dark";
    },
  };
  const keys: Record<string, string | undefined> = { n: "next", j: "next", p: "previous", k: "previous", t: "theme" };

  /** Marks a rewritten span and its result, and unmarks the pair that had the mark. */
  const mark = (target: EventTarget | null, name: string) => {
    const change = target instanceof Element ? target.closest<HTMLElement>("[data-change]")?.dataset.change : undefined;
    for (const span of document.querySelectorAll(`.${name}`)) span.classList.remove(name);
    if (change) for (const span of document.querySelectorAll(`[data-change="${change}"]`)) span.classList.add(name);
    return change;
  };

  addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey) actions[keys[event.key] ?? ""]?.();
  });
  addEventListener("mouseover", (event) => mark(event.target, "linked"));
  addEventListener("click", (event) => {
    if (!(event.target instanceof Element)) return;
    actions[event.target.closest<HTMLElement>("[data-action]")?.dataset.action ?? ""]?.();
    if (mark(event.target, "chosen")) event.preventDefault();
    const stop = event.target.closest<HTMLElement>(".stop");
    if (stop) go(stops.indexOf(stop), false);
  });
}
