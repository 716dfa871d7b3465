import { domainToASCII } from 'node:url';
import * as value from './values.js';

const MALFORMED = 'must list domains such as example.com or *.example.com, with commas and no @';

/** Node parses a URL's host, so it would decode %-escapes and stop at a slash. */
const WRITTEN = /^(\*\.)?[a-zA-Z\d.\P{ASCII}-]+$/u;
const NORMAL = /^(?=.*\.)(\*\.)?((?!-)[a-z\d-]+(?<!-)\.)*[a-z][a-z\d-]*(?<!-)$/;

/** Domains in the form that emails have: lower case, ASCII and without a final dot. */
export const domainList = value.listOf(
  value.text
    .regex(WRITTEN, MALFORMED)
    .transform((entry) => domainToASCII(entry).replace(/\.$/, ''))
    .pipe(value.text.regex(NORMAL, MALFORMED)),
);
