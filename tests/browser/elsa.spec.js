import { ENGINES, expect, test } from "./fixtures.js";

const DEFINITIONS = String.raw`-- numerals
let one = \f x -> f x
let three = \f x -> f (f (f x))
let iszero = \n -> n (\z x y -> y) (\x y -> x)
let pred = \n f x -> n (\g h -> h (g f)) (\u -> x) (\u -> u)
let Y = \f -> (\x -> f (x x)) (\x -> f (x x))
let fact = Y (\f n -> iszero n one (\g -> n (f (pred n) g)))`;

for (const way of ENGINES) {
    test(`${way}: definitions come before a term, on lines`, async ({ page, sites }) => {
        await page.goto(`${await sites(way)}playground.html#lang=lambda`);
        await page.locator('[name="term"]').fill(DEFINITIONS);
        await page.keyboard.press("Shift+Enter");
        await page.keyboard.type("fact three");
        await page.keyboard.press("Enter");
        const ending = page.locator('[data-output="run"] .ending');
        await expect(ending).toContainText("the Church numeral 6");
        await page.reload();
        await expect(page.locator('[name="term"]')).toHaveValue(`${DEFINITIONS}\nfact three`);
        await page.getByLabel("Language").selectOption("expr");
        await expect(page.locator('input[name="term"]')).toBeVisible();
        await expect(page.locator('[data-output="definitions"]')).toBeHidden();
    });

    test(`${way}: each block of an Elsa file gets a verdict`, async ({ page, sites }) => {
        await page.goto(`${await sites(way)}playground.html#lang=lambda`);
        const blocks = String.raw`
eval good : fact one =~> one
eval hasty : (\x y -> x) y =b> \y -> y
conf endless : Y (\f n -> f (\x -> n)) one =*> one
eval unfinished : (one`;
        await page.locator('[name="sequence"]').fill(DEFINITIONS + blocks);
        await page.getByRole("button", { name: "Check the sequence" }).click();
        await expect(page.locator('[data-output="sequence"] b')).toHaveText([
            "Right:",
            "Wrong at line 9:",
            "Undecided at line 10:",
            "Cannot be read:",
        ]);
    });
}
