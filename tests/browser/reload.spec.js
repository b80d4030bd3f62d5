// What an author sees in an open page on saving a chapter under `stepbook serve`.

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { copySample, expect, serve, test } from "./fixtures.js";

test("a saved chapter reloads, and a fault or a changed claim gets a notice", async ({ page }) => {
    const folder = test.info().outputPath();
    const save = (/** @type {string} */ text) => writeFile(join(folder, "book/src/notes.md"), text);
    const [title, notice] = [page.locator("main h1"), page.locator(".server-notice")];
    await copySample(folder);
    const server = await serve(folder);
    try {
        await page.goto(server.url);
        await expect(title).toHaveText("First draft");
        await save("# Second draft\n");
        await expect(title).toHaveText("Second draft");
        await save("# Third draft\n\n{{#trace expr '1 +'}}\n");
        await expect(notice).toContainText("notes.md:3");
        await expect(title).toHaveText("Second draft");
        await save("# Second draft\n");
        await expect(notice).toBeHidden();
        await save("# Second draft\n\n```rust,claim\nfn claim() {}\n```\n");
        await expect(notice).toContainText("notes.md has changed, and needs a rebuild");
        await page.goto("about:blank");
    } finally {
        server.stop();
    }
});
