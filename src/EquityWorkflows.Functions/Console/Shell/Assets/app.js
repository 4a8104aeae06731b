// Every page works without this. It adds the print button, keeps the current tab in view on a phone, and mends Back after a form.
for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

// A preview answers a post, which the browser would offer to send again. Replacing its entry makes Back open the form instead.
addEventListener("submit", (event) => event.submitter?.name === "_do" && history.replaceState(null, ""));

addEventListener("beforeprint", () => document.querySelectorAll("details.prints").forEach((details) => (details.open = true)));

for (const current of document.querySelectorAll(".tabs [aria-current]")) {
  current.parentElement.scrollLeft = current.offsetLeft - current.parentElement.offsetLeft - 48;
}
