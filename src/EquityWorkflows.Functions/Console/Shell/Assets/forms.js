// Every form works without this. It adds a row without a round trip, and copies a secret.
for (const button of document.querySelectorAll("form:not(.editor) button[name=_add]")) {
  button.addEventListener("click", (event) => {
    event.preventDefault();
    const rows = button.parentElement.previousElementSibling;
    const row = rows.lastElementChild.cloneNode(true);
    const old = row.dataset.row;
    const name = old.replace(/\d+$/, (number) => Number(number) + 1);
    const id = (text) => "f-" + text.replaceAll(".", "-");
    row.dataset.row = name;
    row.setAttribute("aria-label", row.getAttribute("aria-label").replace(/\d+/, rows.children.length + 1));
    row.querySelectorAll(".notes, .reason").forEach((notes) => notes.remove());
    for (const element of row.querySelectorAll("[name], [id], [for]")) {
      for (const [attribute, from, to] of [["name", old, name], ["id", id(old), id(name)], ["for", id(old), id(name)]]) {
        if (element.hasAttribute(attribute)) element.setAttribute(attribute, element.getAttribute(attribute).replace(from, to));
      }
      element.removeAttribute("aria-invalid");
      element.removeAttribute("aria-describedby");
      if (element.type === "checkbox") element.checked = false;
      else if (element.matches("input, select")) element.value = "";
      // What one person owes says nothing of the next.
      if (element.name?.endsWith(".amount")) element.removeAttribute("placeholder");
    }
    rows.append(row);
    row.querySelector("input, select").focus();
  });
}

for (const button of navigator.clipboard ? document.querySelectorAll("[data-copy]") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.value);
    button.textContent = button.dataset.copy;
  });
}
