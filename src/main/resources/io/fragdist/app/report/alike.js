// The contact sheet: a click on a shape shows it on its page.

start(async () => {
  const pages = document.querySelectorAll("script.page");
  const cards = [...document.querySelectorAll("#sheet button")];
  const set = (id, values) => Object.entries(values).forEach(([name, value]) => byId(id).setAttribute(name, value));
  let chosen = null;

  function show(card) {
    chosen?.removeAttribute("aria-current");
    chosen = card;
    card.setAttribute("aria-current", "true");
    const page = pages[card.dataset.page];
    const [width, height] = page.dataset.size.split(",").map(Number);
    const [x, y, across, down] = card.dataset.box.split(",").map(Number);
    const around = (margin) => ({ x: x - margin, y: y - margin, width: across + 2 * margin, height: down + 2 * margin });
    const view = byId("close-up").checked ? around(Math.max(across, down, 200)) : { x: 0, y: 0, width, height };
    byId("page").removeAttribute("hidden");
    set("page", { viewBox: Object.values(view).join(" ") });
    set("ink", { href: `data:image/png;base64,${page.textContent}`, width, height, preserveAspectRatio: "none" });
    set("mark", around(2));
    set("halo", around(Math.max(view.width, view.height) / 40));
    byId("where").textContent = `Shape ${card.dataset.id} on ${page.dataset.name}, at ${card.dataset.box}`;
    link("card", cards.indexOf(card));
  }

  byId("sheet").addEventListener("click", (event) => {
    const card = event.target.closest("button");
    if (card) show(card);
  });
  byId("close-up").addEventListener("change", () => chosen && show(chosen));
  const linkedCard = cards[linked("card")];
  if (linkedCard) {
    show(linkedCard);
    linkedCard.scrollIntoView({ block: "center" });
  }
});
