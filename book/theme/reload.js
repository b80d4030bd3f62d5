// Under `stepbook serve`: reloads the page when the book changes, and shows the server's notices.

if (engine.edition) {
    const banner = dom.make("div", { class: "server-notice", role: "alert", hidden: "" });
    document.body.append(banner);
    let shown = "";

    const poll = async () => {
        let notice = shown;
        let delay = 1000;
        try {
            if (!document.hidden) {
                const status = await (await fetch("/-/status")).json();
                if (status.edition !== engine.edition) return location.reload();
                notice = status.notice;
            }
        } catch {
            // The server has stopped. The page reloads if it comes back with another book.
            delay = 3000;
        }
        if (notice !== shown) {
            // What follows a blank line is the compiler's, whose marks line up with the code.
            const [words = "", ...compiler] = (shown = notice).split("\n\n");
            banner.replaceChildren(...dom.prose(words));
            if (compiler.length) banner.append(dom.make("pre", {}, compiler.join("\n\n")));
        }
        banner.hidden = !notice;
        setTimeout(poll, delay);
    };
    setTimeout(poll, 500);
}
