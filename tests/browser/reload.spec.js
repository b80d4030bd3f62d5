import { cp, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { CHECKOUT, expect, serve, test } from "./fixtures.js";

test("a saved chapter reloads its page, and a faulty one shows its problem", async ({ page }) => {
    const folder = test.info().outputPath();
    /** @param {string} file @param {string} text */
    const save = (file, text) => writeFile(join(folder, "book/src", file), text);
    await mkdir(join(folder, "book/src"), { recursive: true });
    for (const part of ["book/book.toml", "book/theme"]) {
        await cp(join(CHECKOUT, part), join(folder, part), { recursive: true });
    }
    await save("SUMMARY.md", "# Summary\n\n- [Notes](notes.md)\n");
    await save("notes.md", "# First draft\n");
    const server = await serve(folder);
    try {
        await page.goto(server.url);
        await save("notes.md", "# Second draft\n");
        await expect(page.locator("main h1")).toHaveText("Second draft");
        await save("notes.md", "# Third draft\n\n{{#trace expr '1 +'}}\n");
        await expect(page.locator(".server-notice")).toContainText("notes.md:3");
        await expect(page.locator("main h1")).toHaveText("Second draft");
        await save("notes.md", "# Second draft\n");
        await expect(page.locator(".server-notice")).toBeHidden();
        await page.goto("about:blank");
    } finally {
        server.stop();
    }
});
