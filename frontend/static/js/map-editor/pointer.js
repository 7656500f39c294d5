/** @import { Place } from "./edited-map.js" */
/** @import { Editor, Target } from "./editor.js" */
/** @import { Picture } from "./picture.js" */
/** @import { View } from "./view.js" */

/** In pixels: how near a town or a link counts as on it, and how far a click may slip before it is a drag. */
const MOUSE = { reach: 9, slip: 4 };
const FINGER = { reach: 18, slip: 9 };

/**
 * Drawing with a mouse, a pen or a finger. A drag from a town moves or links it; any other drag pans the map.
 * @param {Editor} editor
 * @param {View} view
 * @param {Picture} picture
 */
export function mountPointer(editor, view, picture) {
  const sheet = view.map.getContainer();
  /** @type {{ down: PointerEvent, place: Place, target: Target, grip?: Place, moved: boolean } | undefined} */
  let press;

  /** @param {PointerEvent} event */
  const tolerance = (event) => (event.pointerType === "touch" ? FINGER : MOUSE);
  /** @param {PointerEvent} event */
  const targetOf = (event) => picture.targetAt(view.placeOf(event), tolerance(event).reach);

  /** @param {boolean} keep */
  function release(keep) {
    press = undefined;
    view.map.dragging.enable();
    editor.endDrag(keep);
  }

  sheet.addEventListener(
    "pointerdown",
    (event) => {
      // A second finger means a pinch.
      if (press) return release(false);
      const onButton = event.target instanceof Element && event.target.closest(".leaflet-control");
      if (event.button !== 0 || !event.isPrimary || onButton) return;
      const target = targetOf(event);
      const place = view.placeOf(event);
      const town = editor.editedMap.towns[target.town ?? -1];
      press = { down: event, place, target, moved: false, grip: town && { x: town.x - place.x, y: town.y - place.y } };
      if (town) view.map.dragging.disable();
      sheet.focus({ preventScroll: true });
    },
    { capture: true },
  );

  addEventListener("pointermove", (event) => {
    const place = view.placeOf(event);
    if (press?.down.pointerId === event.pointerId) {
      const { down, target, grip } = press;
      const startsDrag = !press.moved && Math.hypot(event.x - down.x, event.y - down.y) > tolerance(event).slip;
      if (startsDrag && grip) editor.set({ selected: target, cursor: undefined });
      press.moved ||= startsDrag;
      if (!press.moved || !grip || editor.selected.town === undefined) return;
      if (editor.tool === "link") editor.set({ cursor: { town: targetOf(event).town, place, byKeys: false } });
      else editor.dragTo(editor.selected.town, { x: place.x + grip.x, y: place.y + grip.y });
    } else if (event.pointerType !== "touch" && event.target instanceof Node && sheet.contains(event.target)) {
      editor.set({ cursor: { ...targetOf(event), place, byKeys: false } });
    }
  });

  addEventListener("pointerup", (event) => {
    if (press?.down.pointerId !== event.pointerId) return;
    const { place, target, moved } = press;
    release(true);
    if (!moved) editor.use(target, place);
    else if (editor.tool === "link" && target.town !== undefined && editor.selected.town === target.town) {
      const end = targetOf(event).town;
      if (end === undefined || end === target.town) editor.set({ selected: {} });
      else editor.addLink(target.town, end);
    }
    if (event.pointerType === "touch") editor.set({ cursor: undefined });
  });

  addEventListener("pointercancel", () => press && release(false));
  addEventListener("keydown", ({ key }) => key === "Escape" && press && release(false));
  sheet.addEventListener("pointerleave", () => editor.cursor?.byKeys || editor.set({ cursor: undefined }));
}
