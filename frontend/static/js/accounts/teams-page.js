document.querySelector("#print")?.addEventListener("click", () => print());

// Making passwords takes a moment, and a second click would leave the page that is to show them.
const create = document.querySelector("#create");
if (create instanceof HTMLButtonElement) create.form?.addEventListener("submit", () => (create.disabled = true));
