// A reader's answer to one question, kept in the browser. No text is ever simply replaced: what a
// fresh start or another tab displaces is set aside, and can be brought back.

/* exported Drafts */
class Drafts {
    /** @param {string} name Of the question. @param {string} starter */
    constructor(name, starter) {
        // Readers' work lies under these keys, so they must never change.
        this.key = `stepbook-answer:${name}`;
        this.asideKey = `stepbook-aside:${name}\n`;
        this.starter = starter;
        /** What was in store when this tab last read or wrote it. */
        this.seen = this.#read();
        this.text = this.seen ?? starter;
        /** Whether the text was written in this tab. */
        this.isOwn = false;
        this.isSaved = true;
        /** What was set aside, and the browser would not keep. @type {Set<string>} */
        this.unsaved = new Set();
    }

    /** Keeps what the reader has typed. @param {string} text */
    save(text) {
        // A tab that was asleep has not heard what the others wrote.
        const stored = this.#read();
        if (stored !== this.seen) this.#setAside(stored ?? "", text);
        [this.text, this.isOwn] = [text, true];
        this.isSaved = this.#write(this.key, text);
        this.seen = this.isSaved ? text : stored;
    }

    /** Puts another text in place of the present one. @param {string} text */
    replace(text) {
        this.#setAside(this.text, text);
        this.save(text);
    }

    /** Takes up what another tab has written, and says whether there was anything. */
    catchUp() {
        const stored = this.#read();
        if (stored === this.seen || stored === null) return false;
        if (this.isOwn) this.#setAside(this.text, stored);
        [this.text, this.seen, this.isOwn, this.isSaved] = [stored, stored, false, true];
        return true;
    }

    /** The texts that were set aside, the latest first. */
    earlier() {
        const texts = [...this.unsaved].reverse();
        try {
            const kept = Object.entries(localStorage).filter(([k]) => k.startsWith(this.asideKey));
            kept.sort(([, one], [, other]) => other - one);
            texts.push(...kept.map(([key]) => key.slice(this.asideKey.length)));
        } catch {
            // The browser keeps nothing.
        }
        return texts.filter((text) => text !== this.text);
    }

    /** Each text is a key of its own, so two tabs cannot write over each other's.
     * @param {string} text @param {string} successor */
    #setAside(text, successor) {
        if ([successor, this.starter].some((other) => other.includes(text.trim()))) return;
        if (!this.#write(this.asideKey + text, `${Date.now()}`)) this.unsaved.add(text);
    }

    #read() {
        try {
            return localStorage.getItem(this.key);
        } catch {
            return null;
        }
    }

    /** The store may be full, or forbidden. @param {string} key @param {string} value */
    #write(key, value) {
        try {
            localStorage.setItem(key, value);
            return true;
        } catch {
            return false;
        }
    }
}
