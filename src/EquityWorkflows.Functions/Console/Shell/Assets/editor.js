// The plan editor works without this, through its Save button. This saves and tries gates as they are typed, and redraws when a choice changes the inputs.
for (const form of document.querySelectorAll("form.editor:has([data-status])")) {
  const status = form.querySelector("[data-status]");
  let timer, saving, isUnsaved;

  async function save() {
    // The server takes only what differs from _was. While a save is in doubt, it takes everything.
    const body = new URLSearchParams(new FormData(form));
    form.elements._was.value = "";
    isUnsaved = false;
    try {
      const response = await fetch(location.href, { method: "POST", body });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const isSaved = response.ok && page.querySelector("form.editor");
      status.textContent = isSaved ? form.dataset.saved : form.dataset.unsaved;
      isUnsaved ||= !isSaved;
      body.delete("_was");
      form.elements._was.value = isSaved ? body : "";
      for (const part of form.querySelectorAll("[data-refreshes]")) refresh(part, page.getElementById(part.id));
    } catch {
      isUnsaved = true;
      status.textContent = form.dataset.unsaved;
    }
  }

  // Inputs are replaced only when they are other inputs, and keep what was typed in the meantime.
  function refresh(part, fresh) {
    const names = (element) => [...element.querySelectorAll("[name]")].map((input) => input.name).join();
    if (!fresh || (names(part) && names(part) === names(fresh))) return;
    const [typed, focused] = [new FormData(form), document.activeElement.id];
    part.replaceChildren(...fresh.childNodes);
    for (const input of part.querySelectorAll("input[name]")) input.value = typed.get(input.name) ?? input.value;
    document.getElementById(focused)?.focus();
  }

  // One save at a time, so that an older one never lands on a newer.
  function queue() {
    const own = (saving = Promise.resolve(saving).then(save).then(() => saving === own && (saving = undefined)));
  }

  form.addEventListener("input", (event) => {
    if (!event.target.name) return;
    clearTimeout(timer);
    status.textContent = "";
    isUnsaved = true;
    timer = setTimeout(queue, 500);
  });

  form.addEventListener("change", (event) => {
    if (!event.target.matches("[data-reshapes]")) return;
    form.elements._at.value = event.target.name;
    form.requestSubmit(form.querySelector("[data-stay]"));
  });

  form.addEventListener("submit", (event) => {
    clearTimeout(timer);
    isUnsaved = false;
    if (!saving) return;
    event.preventDefault();
    saving.then(() => setTimeout(() => form.requestSubmit(event.submitter)));
  });

  // What was typed last is sent as the page is left. Where that cannot be done in order, the browser asks first.
  function sendTheRest() {
    if (!isUnsaved || saving || !navigator.sendBeacon(location.href, new URLSearchParams(new FormData(form)))) return;
    form.elements._was.value = "";
    isUnsaved = false;
  }

  document.addEventListener("visibilitychange", () => document.hidden && sendTheRest());
  addEventListener("beforeunload", (event) => {
    sendTheRest();
    if (isUnsaved) event.preventDefault();
  });

  const notes = form.querySelector("#with-notes");
  notes.checked = sessionStorage.withNotes === "true";
  notes.addEventListener("change", () => (sessionStorage.withNotes = notes.checked));
}
