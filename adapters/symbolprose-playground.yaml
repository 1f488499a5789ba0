format: 1
name: tearflake/symbolprose
language: symbolprose
location: a checkout of tearflake/symbolprose
requires: ["{location}/src/interpreter.js"]
command: [node, "{adapter}/symbolprose-playground.mjs", "{location}", "{file}", "{input}"]
statuses: {ok: [0], failed: [10], rejected: [11]}
