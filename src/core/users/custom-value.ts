/** JSON is kept as text, since MongoDB gives a meaning to `$` and `.` in a key. */
export type CustomValue = string | number | boolean | { json: string };

/** By the name of the custom field. */
export type CustomValues = Record<string, CustomValue>;
