// Every page works without this. It adds the print button, and keeps the current tab in view on a phone.
for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

addEventListener("beforeprint", () => document.querySelectorAll("details.prints").forEach((details) => (details.open = true)));

for (const current of document.querySelectorAll(".tabs [aria-current]")) {
  current.parentElement.scrollLeft = current.offsetLeft - current.parentElement.offsetLeft - 48;
}
