// Bun lays objects out in its own way, and the docs show them as Node does.
const { format } = require("node:util");

const { log } = console;
console.log = (...values) => log(format(...values));
