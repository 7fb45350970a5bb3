/** Safari lays its keyboard over the page. This tells the styles how much of the page is then out of sight. */
export function followVisibleArea(): void {
  const view = window.visualViewport;
  if (!view) return;
  const page = document.documentElement;
  const follow = (): void => {
    // A person who has zoomed in means to see less.
    const zoomed = view.scale > 1.01;
    const set = (name: string, pixels: number): void =>
      page.style.setProperty(name, `${zoomed ? 0 : Math.max(Math.round(pixels), 0)}px`);
    set("--hidden-above", view.offsetTop);
    set("--hidden-below", page.clientHeight - view.offsetTop - view.height);
  };
  for (const name of ["resize", "scroll"]) view.addEventListener(name, follow);
  addEventListener("resize", follow);
}
