// A reader's term in a chapter's stepper, through the server and through WebAssembly.

import { ENGINES, expect, test } from "./fixtures.js";

/** @param {import("@playwright/test").Page} page @param {string} site */
async function openForm(page, site) {
    await page.goto(`${site}expr/index.html`);
    const stepper = page.locator(".stepper").first();
    await stepper.getByText("Your own term").click();
    const run = async (/** @type {string} */ term, env = "") => {
        // Key by key, since `/` and `s` are among mdBook's shortcuts.
        await stepper.getByLabel("Environment").clear();
        await page.keyboard.type(env);
        await stepper.getByLabel("Term", { exact: true }).fill(term);
        await page.keyboard.press("Enter");
    };
    return { stepper, run, ending: stepper.locator(".ending"), error: stepper.getByRole("alert") };
}

for (const way of ENGINES) {
    test(`${way}: a typed term runs, steps, and goes on to the playground`, async ({
        page,
        sites,
    }) => {
        const { stepper, run, ending } = await openForm(page, await sites(way));
        await run("x × (y − 1)", "x=1/2, y=7");
        await expect(ending).toHaveText("Value: 3");
        await expect(stepper.locator(".given")).toHaveText("With x=1/2, y=7");
        await stepper.getByLabel("Forward").click();
        const link = stepper.locator(".derivation").getByRole("link", { name: "E-Var" });
        await expect(link).toHaveAttribute("href", "../expr/index.html#rule-E-Var");

        await stepper.getByRole("link", { name: "Open in the playground" }).click();
        await expect(page.locator(".stepper .status")).toHaveText("Step 1 of 4");
        await expect(page.locator(".stepper .ending")).toHaveText("Value: 3");
    });

    test(`${way}: errors show in place, as text`, async ({ page, sites }) => {
        const { stepper, run, ending, error } = await openForm(page, await sites(way));
        const original = await ending.innerText();
        const env = await stepper.getByLabel("Environment").inputValue();
        await run("1 + <b>2</b>");
        await expect(error).toContainText("Line 1, column 5");
        await expect(error.locator("pre")).toContainText("1 + <b>2</b>");
        await expect(error.locator("b")).toHaveCount(0);
        await expect(stepper.locator("[aria-invalid]")).toHaveAttribute("name", "term");
        await run("x", "x=1 x=2");
        await expect(error).toContainText("given twice");
        await expect(stepper.locator("[aria-invalid]")).toHaveAttribute("name", "env");
        await run("y");
        await expect(ending).toContainText("Stuck");
        await expect(error).toHaveCount(0);
        await stepper.getByRole("button", { name: "Reset" }).click();
        await expect(ending).toHaveText(original, { useInnerText: true });
        await expect(stepper.getByLabel("Environment")).toHaveValue(env);
    });
}

test("wasm: a worker that hangs or traps is replaced", async ({ page, sites }) => {
    // Stand-ins for the first two workers. The second is the real script, with a module that traps.
    const traps = `WebAssembly.instantiate = async () => ({ instance: { exports: {
        reserve() { throw new RangeError("Maximum call stack size exceeded"); } } } });`;
    const hangs = "onmessage = () => postMessage({ started: true });";
    let workers = 0;
    await page.route(/\/engine-\w{16}\.js$/, async (route) => {
        const script = await (await route.fetch()).text();
        const body = [hangs, traps + script][workers++] ?? script;
        await route.fulfill({ body, contentType: "text/javascript" });
    });
    await page.clock.install();
    const { run, ending, error } = await openForm(page, await sites("wasm"));
    await run("1 + 2");
    await expect(async () => {
        await page.clock.fastForward(21_000);
        await expect(error).toContainText("took more than 20 seconds", { timeout: 500 });
    }).toPass();
    await run("1 + 2");
    await expect(error).toContainText("will start afresh");
    await run("1 + 2");
    await expect(ending).toHaveText("Value: 3");
});
