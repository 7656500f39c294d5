import { element, facts, fill, find, table } from "../common/dom.js";
import { count, km, money } from "../common/format.js";
import { whenChanged } from "../viewer/viewer.js";
import { joins, linkName, withoutCopiedFigures, withOverride, withTownChanged } from "./edited-map.js";

/** @import { EditedMap, EditedTown } from "./edited-map.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Figures } from "./figures.js" */
/** @import { View } from "./view.js" */

const ROWS = 6;

/**
 * The panels beside the map: of the selected town, of the selected link, or else of the whole map.
 * @param {Editor} editor
 * @param {Figures} figures
 * @param {View} view
 */
export function mountInspector(editor, figures, view) {
  mountTownChoices(editor, view);
  mountTownFields(editor, view);
  mountJourneys(editor, figures);
  mountLinkPanel(editor, figures);
  mountMapPanel(editor, figures);
  editor.watch(() => {
    const { town, link } = editor.selected;
    const focused = document.activeElement?.closest("section");
    find("#town-panel").hidden = town === undefined;
    find("#link-panel").hidden = link === undefined;
    find("#map-panel").hidden = town !== undefined || link !== undefined;
    if (focused?.hidden) find("#sheet").focus({ preventScroll: true });
  });
}

/**
 * Ties a field to the map. Every valid keystroke counts at once, and a run of them is undone together.
 * @param {Editor} editor
 * @param {string} selector
 * @param {() => string | number | undefined} read
 * @param {(field: HTMLInputElement) => EditedMap} write
 */
export function bindField(editor, selector, read, write) {
  const field = find(selector, HTMLInputElement);
  let typing = false;
  const show = () => (field.value = String(read() ?? ""));
  field.addEventListener("input", () => {
    if (!field.validity.valid && !(field.type === "text" && field.validity.valueMissing)) return;
    typing = true;
    editor.commit(write(field), { run: selector });
    typing = false;
  });
  field.addEventListener("blur", show);
  editor.watch(
    whenChanged(
      () => [read(), editor.selected],
      () => typing || show(),
    ),
  );
}

/**
 * @param {Editor} editor
 * @param {View} view
 */
function mountTownChoices(editor, view) {
  const finder = find("#find-town", HTMLSelectElement);
  const other = find("#other", HTMLSelectElement);
  const names = () => JSON.stringify(editor.editedMap.towns.map((town) => town.name));
  const options = () =>
    editor.editedMap.towns
      .map(({ name }, town) => ({ name, town }))
      .filter(({ town }) => town !== editor.selected.town)
      .sort((p, q) => p.name.localeCompare(q.name, "en", { numeric: true }))
      .map(({ name, town }) => element("option", { value: town }, name));
  editor.watch(
    whenChanged(
      () => [names(), editor.selected.town],
      () => {
        const chosen = other.value;
        if (editor.selected.town === undefined) fill(finder, element("option", { value: "" }, "Choose…"), ...options());
        else fill(other, ...options());
        other.value = chosen;
        other.selectedIndex = Math.max(0, other.selectedIndex);
      },
    ),
  );
  finder.addEventListener("change", () => {
    const town = Number(finder.value);
    view.reveal(editor.editedMap.towns[town]);
    editor.set({ selected: { town }, cursor: undefined });
  });
}

/**
 * @param {Editor} editor
 * @param {View} view
 */
function mountTownFields(editor, view) {
  /** @returns {EditedTown | undefined} */
  const town = () => editor.editedMap.towns[editor.selected.town ?? -1];
  /** @param {Partial<EditedTown>} changes */
  const changed = (changes) => withTownChanged(editor.editedMap, editor.selected.town ?? -1, changes);
  bindField(
    editor,
    "#town-name",
    () => town()?.name,
    ({ value }) => changed({ name: value.trim() }),
  );
  bindField(
    editor,
    "#population",
    () => town()?.population,
    (field) => changed({ population: field.valueAsNumber, original: null }),
  );
  for (const axis of /** @type {const} */ (["x", "y"])) {
    bindField(
      editor,
      `#town-${axis}`,
      () => town()?.[axis],
      (field) => changed({ [axis]: field.valueAsNumber }),
    );
    find(`#town-${axis}`).addEventListener("change", () => view.reveal(town() ?? view.centre));
  }
  editor.watch(() => (find("#town-copied").hidden = town()?.original === null));
}

/**
 * @param {Editor} editor
 * @param {Figures} figures
 */
function mountJourneys(editor, figures) {
  const other = find("#other", HTMLSelectElement);
  const override = find("#override", HTMLInputElement);
  const pair = () => ({ a: editor.selected.town ?? -1, b: Number(other.value) });
  /** @param {number} town */
  const ownFigure = (town) => editor.editedMap.overrides.find((each) => joins(each, pair().a, town))?.travellers;
  bindField(
    editor,
    "#override",
    () => ownFigure(pair().b),
    ({ value }) => withOverride(editor.editedMap, pair(), value === "" ? undefined : Number(value)),
  );
  other.addEventListener("change", () => editor.set({ selected: editor.selected }));
  find("#link-other").addEventListener("click", () => editor.addLink(pair().a, pair().b, editor.selected));

  /** @param {number} town */
  function choose(town) {
    other.value = String(town);
    editor.set({ selected: editor.selected });
    override.focus();
  }

  function draw() {
    const { editedMap, selected } = editor;
    if (selected.town === undefined) return;
    const journeys = figures.journeys ?? [];
    find("#pair").hidden = editedMap.towns.length < 2;
    override.placeholder = journeys.length ? count(journeys[pair().b]) : "";
    const rows = journeys
      .map((travellers, town) => ({ travellers, town, own: ownFigure(town) !== undefined }))
      .sort((p, q) => q.travellers - p.travellers)
      .filter(({ travellers, own }, place) => own || (place < ROWS && travellers > 0))
      .map(({ travellers, town, own }) => [
        element(
          "button",
          { class: "plain", click: () => choose(town) },
          editedMap.towns[town].name,
          own && element("small", {}, " your figure"),
        ),
        count(travellers),
      ]);
    fill(find("#town-journeys"), rows.length > 0 && table(["Busiest journeys", ">A year"], rows));
    const links = editedMap.links.flatMap(({ a, b }, link) => (a === selected.town || b === selected.town ? link : []));
    fill(find("#town-links"), linkTable("Its links", links, editor, figures));
  }
  editor.watch(whenChanged(() => [figures.answer, editor.editedMap.links, editor.selected, other.value], draw));
}

/**
 * @param {string} title
 * @param {number[]} links
 * @param {Editor} editor
 * @param {Figures} figures
 */
function linkTable(title, links, editor, figures) {
  const rows = links.map((link) => {
    const known = figures.ofLink(link);
    const click = () => editor.set({ selected: { link } });
    const name = element("button", { class: "plain", click }, linkName(editor.editedMap, link));
    return [name, known && money(known.minimumBid), known && money(known.likelyWorth)];
  });
  return rows.length > 0 && table([title, ">Minimum", ">Likely worth"], rows);
}

/**
 * @param {Editor} editor
 * @param {Figures} figures
 */
function mountLinkPanel(editor, figures) {
  find("#add-parallel").addEventListener("click", () => {
    const { a, b } = editor.editedMap.links[editor.selected.link ?? -1];
    editor.addLink(a, b);
  });
  function draw() {
    const { link } = editor.selected;
    if (link === undefined) return;
    const known = figures.ofLink(link);
    fill(find("#link-title"), linkName(editor.editedMap, link));
    const list = facts([
      ["Length", known && km(known.km)],
      ["Passengers a year", known && count(known.passengers)],
      ["Minimum bid", known && money(known.minimumBid)],
      ["Likely worth", known && money(known.likelyWorth)],
    ]);
    fill(find("#link-figures"), list);
  }
  editor.watch(whenChanged(() => [figures.answer, editor.selected], draw));
}

/**
 * @param {Editor} editor
 * @param {Figures} figures
 */
function mountMapPanel(editor, figures) {
  bindField(
    editor,
    "#travellers",
    () => editor.editedMap.travellers,
    (field) => ({ ...editor.editedMap, travellers: field.valueAsNumber }),
  );
  find("#free-all").addEventListener("click", () =>
    editor.commit(withoutCopiedFigures(editor.editedMap), { news: "Travellers now follow the populations." }),
  );
  function draw() {
    const { towns, links } = editor.editedMap;
    if (editor.selected.town !== undefined) return;
    find("#beginning").hidden = towns.length > 0;
    find("label:has(#find-town)").hidden = towns.length === 0;
    find("label:has(#travellers)").hidden = towns.every((town) => town.original !== null);
    find("#map-copied").hidden = towns.every((town) => town.original === null);
    const worths = links.map((_, link) => figures.ofLink(link)?.likelyWorth ?? 0);
    const richest = [...links.keys()].sort((p, q) => worths[q] - worths[p]).slice(0, 2 * ROWS);
    fill(find("#richest"), linkTable("Richest links", richest, editor, figures));
  }
  editor.watch(whenChanged(() => [figures.answer, editor.editedMap, editor.selected], draw));
}
