import js from "@eslint/js";

export default [
    js.configs.recommended,
    // tsc knows which names each script can see, and reports the others.
    { rules: { "no-undef": "off", eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
    // A page at a file:// address cannot load modules.
    { files: ["book/theme/*.js"], languageOptions: { sourceType: "script" } },
];
