/**
 * Measures text without laying out the page.
 * @param {string} font as in CSS, such as "600 14px Arial"
 * @returns {(text: string) => number} a width in pixels
 */
export function textWidths(font) {
  const pen = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  pen.font = font;
  return (text) => pen.measureText(text).width;
}
