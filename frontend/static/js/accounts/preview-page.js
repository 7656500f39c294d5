// The previewed teams were read with the earlier choices, so a change hides them until they are shown again.
document.querySelector("#choices")?.addEventListener("change", () => {
  document.querySelector("#plan")?.setAttribute("hidden", "");
  document.querySelector("#show")?.classList.add("primary");
});

// Making passwords takes a moment, and a second click would leave the page that is to show them.
const create = document.querySelector("#create");
if (create instanceof HTMLButtonElement) {
  create.form?.addEventListener("submit", () => (create.disabled = true));
  addEventListener("pageshow", () => (create.disabled = false));
}
