// The first script of a built page. It shows how much of the page has come, until the host takes its place.

import { element } from "./dom.ts";

/** Milliseconds between updates of the progress bar. */
const TIME_BETWEEN_LOOKS = 100;

const main = document.querySelector("main")!;
const bar = element("progress", { max: Number(document.body.dataset.blocks), ariaLabel: "Loading" });
main.replaceChildren(element("p", { className: "notice", role: "status" }, "Loading\u2026", bar));

const timer = setInterval(() => (bar.value = document.querySelectorAll("script.module").length), TIME_BETWEEN_LOOKS);

document.addEventListener("DOMContentLoaded", () => {
  clearInterval(timer);
  bar.value = bar.max;
  // The page's last element is missing if the connection broke.
  if (!document.getElementById("end"))
    main.firstChild!.textContent = "The page did not arrive whole. Try reloading it.";
});
