import js from "@eslint/js";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  // The type checker knows the globals of Node and of browsers, and reports unknown names.
  { rules: { "no-undef": "off" } },
];
