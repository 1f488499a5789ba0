// Runs one program on tearflake/symbolprose, which is a set of browser scripts with no command line.
// Usage: node symbolprose-playground.mjs CHECKOUT PROGRAM [INPUT]

import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { runInThisContext } from "node:vm";

/** @typedef {{err?: string, pos?: object}} Reply */
/** @typedef {{parse(text: string): Reply, run(program: Reply, input: string): Reply}} Interpreter */
/** @typedef {{parse(text: string): Reply, stringify(value: Reply): string}} Reader */

// Node itself exits with 1 on an uncaught exception, which must not pass for an orderly error.
const FAILED = 10;
const REJECTED = 11;

/**
 * @param {string} checkout
 * @returns {{interpreter: Interpreter, reader: Reader}}
 */
function load(checkout) {
  const names = ["s-expr.js", "parser.js", "interpreter.js", "builtins.js"];
  const scripts = names.map((name) => readFileSync(join(checkout, "src", name), "utf8"));
  // The scripts take a branch that does not work if they find Node's `global`.
  Reflect.deleteProperty(globalThis, "global");
  scripts.forEach((script) => runInThisContext(script));
  return runInThisContext("({interpreter: Interpreter, reader: SExpr})");
}

/**
 * The implementation spreads a list over several lines; cases have it on one.
 * @param {Reader} reader
 * @param {Reply} value
 * @returns {string}
 */
function show(reader, value) {
  if (Array.isArray(value)) {
    return `(${value.map((item) => show(reader, item)).join(" ")})`;
  }
  const line = reader.stringify(value).replace(/\n$/, "");
  const text = line.replaceAll("\n", "\\n").replaceAll("\r", "\\r");
  return text === "" ? "''" : text;
}

/**
 * @param {string[]} words
 * @returns {number} the exit code
 */
function main([checkout, file, input = "()"]) {
  const { interpreter, reader } = load(checkout);
  const program = interpreter.parse(readFileSync(file, "utf8"));
  const refusal = program.err ?? reader.parse(input).err;
  if (refusal !== undefined) {
    process.stderr.write(`${refusal}\n`);
    return REJECTED;
  }
  const result = interpreter.run(program, input);
  if (result.err !== undefined) {
    process.stderr.write(`${result.err}\n`);
    return FAILED;
  }
  process.stdout.write(`${show(reader, result)}\n`);
  return 0;
}

process.exitCode = main(process.argv.slice(2));
