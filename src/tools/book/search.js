// Follows mdBook's own, empty, index in the file that its search box loads.

/** @typedef {{url: string, title: string, trail: string, text: string, words: string}} Entry */

/** @param {Entry[]} entries */
function indexTheBook(entries) {
    // A rule's name is one word, and `Let`, `Not` and `And` are names.
    elasticlunr.tokenizer.setSeperator(/[^\p{L}\p{N}_-]+/u);
    elasticlunr.clearStopWords();
    const index = elasticlunr(function () {
        ["title", "body", "breadcrumbs"].forEach((field) => this.addField(field));
    });
    entries.forEach(({ title, trail, text, words }, id) => {
        // So that `PredSucc` finds `E-PredSucc`, and `step` finds `big-step`.
        const endings = words.match(/(?<=\w[-_])\w+/g) ?? [];
        index.addDoc({ id, title, body: `${words} ${endings.join(" ")}`, breadcrumbs: trail });
        index.documentStore.getDoc(id).body = text;
    });
    window.search.doc_urls = entries.map((entry) => entry.url);
    window.search.index = index.toJSON();
}
