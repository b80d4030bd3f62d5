// Deep and growing terms get an answer or a refusal that names the limit, and never fill the stack.

import { ENGINES, expect, test } from "./fixtures.js";

/** How deep a term may nest, from src/core/limits.rs. */
const NESTING = 1200;

/**
 * A language, the text before, inside and after each level, and how the run ends.
 * @type {[string, string, string, string, RegExp][]}
 */
const SHAPES = [
    ["bool", "if(", "true", ",true,true)", /^(Value|Out of fuel)/],
    ["arith", "succ ", "true", "", /^Stuck/],
    ["janken", "Play(", "Rock", ")Rock", /^(Value|Out of fuel)/],
    ["prop", "¬", "⊤", "", /^(Value|Out of fuel)/],
    ["expr", "1+(", "z", ")", /^Stuck: no rule applies to z/],
    ["rpn", "1 ", "", "", /^(Stuck|Out of fuel)/],
    ["rewrite", "1+(", "1", ")", /^(Value|Out of fuel)/],
    ["machine", "1+(", "1", ")", /^Out of fuel/],
    ["nano1", "let x=1 in ", "x", "", /^(Value|Out of fuel)/],
    ["nano2", "\\x->", "x", "", /^Value/],
];

/** @param {import("@playwright/test").Page} page @param {string} language @param {string} term */
async function run(page, language, term) {
    const output = page.locator('[data-output="run"]');
    await page.goto(new URL(`#lang=${language}`, page.url()).href);
    await expect(page.getByLabel("Term", { exact: true })).toHaveValue("");
    await page.getByLabel("Term", { exact: true }).fill(term);
    await page.keyboard.press("Enter");
    await expect(output).not.toHaveAttribute("aria-busy");
    return output.locator(".ending, .refusal");
}

for (const way of ENGINES) {
    test(`${way}: the deepest terms run, and deeper ones are refused`, async ({ page, sites }) => {
        test.slow();
        await page.goto(`${await sites(way)}playground.html`);
        for (const [language, before, inside, after, ending] of SHAPES) {
            const nest = (/** @type {number} */ n) => before.repeat(n) + inside + after.repeat(n);
            const [deepest, deeper] = [nest(NESTING - 5), nest(NESTING + 5)];
            await expect(await run(page, language, deepest), language).toHaveText(ending);
            await expect(await run(page, language, deeper), language).toContainText(
                `may nest ${NESTING} deep`,
            );
        }
    });

    test(`${way}: a term that grows without end is cut off`, async ({ page, sites }) => {
        await page.goto(`${await sites(way)}playground.html`);
        const deeper = `${"1+(".repeat(150)}x${")".repeat(150)}`;
        for (const term of [
            "(\\x->x x x)(\\x->x x x)",
            `(\\f->f f 1)(\\f x->f f (\\y->${deeper}))`,
        ]) {
            await expect(await run(page, "nano2", term)).toHaveText(/^Out of fuel/);
        }
    });

    test(`${way}: chains inside chains, and huge terms, are refused`, async ({ page, sites }) => {
        await page.goto(`${await sites(way)}playground.html`);
        const chains = `${"(".repeat(10)}1${`${"+1".repeat(195)})`.repeat(10)}`;
        await expect(await run(page, "expr", chains)).toContainText("may nest");
        await expect(await run(page, "expr", "(".repeat(150_000))).toContainText("bytes long");
        await expect(await run(page, "expr", "1 + 2")).toHaveText("Value: 3");
    });
}

test("wasm: a term that the browser's stack cannot hold is refused", async ({ page, sites }) => {
    await page.goto(`${await sites("wasm")}playground.html`);
    const twiceAsDeep = `${"(\\x->".repeat(NESTING - 5)}x${")".repeat(NESTING - 5)}`;
    await expect(await run(page, "nano2", twiceAsDeep)).toHaveText(/^Value|too deep/);
    await expect(await run(page, "expr", "1 + 2")).toHaveText("Value: 3");
});
