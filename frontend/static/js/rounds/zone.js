// Proposes the browser's own time zone for a new deadline.
import { find } from "../common/dom.js";

const select = find("[name=zone]", HTMLSelectElement);
const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (!select.value && [...select.options].some(({ value }) => value === own)) select.value = own;
