/** The rules of Microsoft's "Naming Files, Paths, and Namespaces". */

/** A device's name stands for that device in every folder, and with any extension. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\.|$)/i;

/** A colon names a drive or a stream. Dots and spaces at the end are dropped, so the name would be another's. */
// eslint-disable-next-line no-control-regex -- Windows reserves them
const RESERVED = /[\0-\x1f<>:"\\|?*]|[. ]$/;

/** Whether Windows would refuse one part of a path, or take it for something other than a file of that name. */
export const isReservedOnWindows = (part: string): boolean => RESERVED.test(part) || DEVICE.test(part);
