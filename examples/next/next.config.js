// Or Next.js would take Kith's clone, which has a lock file, for the root of this app.
export default { turbopack: { root: import.meta.dirname } };
