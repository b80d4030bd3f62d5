// Every page loads with no error and no failed request, which the fixtures watch for, and fits.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { PLAIN, expect, test } from "./fixtures.js";

/** Not the sidebar's frame, nor the page for a missing address, which only a host can place. */
const PAGES = readdirSync(PLAIN, { recursive: true, encoding: "utf8" }).filter(
    (file) => file.endsWith(".html") && !["toc.html", "404.html"].includes(file),
);

/** Runs in the page: how far it scrolls sideways, with every fold open and each run under way. */
async function overflow() {
    document.querySelectorAll("details").forEach((details) => (details.open = true));
    const buttons = document.querySelectorAll('.stepper [aria-label="Forward"], .stepper .own');
    buttons.forEach((button) => /** @type {HTMLElement} */ (button).click());
    await document.fonts.ready;
    const boxes = [document.documentElement, ...document.querySelectorAll(".content, .stepper")];
    return Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth));
}

for (const [way, width, colorScheme] of /** @type {const} */ ([
    ["file", 360, "light"],
    ["wasm", 1200, "dark"],
])) {
    test(`${way}: every page fits ${width} pixels`, async ({ page, sites }) => {
        test.setTimeout(PAGES.length * 10_000);
        expect(PAGES.length).toBeGreaterThan(10);
        await page.setViewportSize({ width, height: 800 });
        await page.emulateMedia({ colorScheme });
        for (const file of PAGES) {
            await page.goto((await sites(way)) + file);
            expect.soft(await page.evaluate(overflow), file).toBe(0);
        }
    });
}

test("no chapter weighs a megabyte", () => {
    const heavy = PAGES.filter((file) => statSync(join(PLAIN, file)).size > 1e6);
    expect(heavy.filter((file) => file !== "print.html")).toEqual([]);
});
