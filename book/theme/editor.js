// A text area with numbered lines. An unseen copy of its text lies under it, which carries the
// numbers and the marks and gives it its height.

/* exported Editor */
class Editor {
    /** @param {string} label */
    constructor(label) {
        this.area = dom.make("textarea", {
            "aria-label": label,
            spellcheck: "false",
            autocapitalize: "off",
            autocomplete: "off",
            autocorrect: "off",
        });
        this.copy = dom.make("div", { "aria-hidden": "true" });
        this.root = dom.make("div", { class: "editor" }, this.copy, this.area);
        this.area.addEventListener("input", () => this.mark([]));
        // A phone's keyboard sends no key, only this.
        this.area.addEventListener("beforeinput", (event) => {
            if (event.inputType !== "insertLineBreak") return;
            const line = this.area.value.slice(0, this.area.selectionStart).split("\n").at(-1);
            const indentation = line?.match(/^[ \t]+/)?.[0];
            if (!indentation) return;
            event.preventDefault();
            this.insert(`\n${indentation}`);
        });
    }

    /** @param {string} text */
    show(text) {
        this.area.value = text;
        this.mark([]);
    }

    /** Types at the caret. @param {string} text */
    insert(text) {
        const { area } = this;
        area.focus();
        // Only this command lets the reader undo.
        if (document.execCommand("insertText", false, text)) return;
        area.setRangeText(text, area.selectionStart, area.selectionEnd, "end");
        area.dispatchEvent(new Event("input"));
    }

    /** @param {number[]} blamed Lines, from 1. */
    mark(blamed) {
        const lines = document.createDocumentFragment();
        this.area.value.split("\n").forEach((line, n) => {
            lines.append(dom.make("div", blamed.includes(n + 1) ? { class: "blamed" } : {}, line));
        });
        this.copy.replaceChildren(lines);
    }
}
