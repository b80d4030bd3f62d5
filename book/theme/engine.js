// Carries a request to the Rust engine: over HTTP to `stepbook serve`, or to a WebAssembly worker.

/** @typedef {{language: string, variant: string | null, without: string[], env: string}} Setup */
/**
 * Either `html`, which the engine has escaped, or `error`, which is plain text.
 * @typedef {{html?: string, verdict?: string, error?: string, field?: string}} Answer
 */

/* exported engine */
const engine = (() => {
    /** The time that the worker may spend on one request. The server allows the same. */
    const SECONDS = 20;

    /** @param {string} name */
    const meta = (name) => document.querySelector(`meta[name="${name}"]`)?.getAttribute("content");
    const edition = meta("stepbook-server");
    const module = meta("stepbook-wasm");

    /** @param {string} body @returns {Promise<Answer>} */
    async function askServer(body) {
        const headers = { "Content-Type": "application/json" };
        try {
            return await (await fetch("/-/answer", { method: "POST", headers, body })).json();
        } catch {
            return { error: "the server does not answer; start `cargo run -- serve` again" };
        }
    }

    /** @type {Worker | undefined} */
    let worker;
    /** The worker takes one request at a time. @type {Promise<unknown>} */
    let queue = Promise.resolve();

    /** @param {string} body @returns {Promise<Answer>} */
    function askWorker(body) {
        return new Promise((resolve) => {
            const current = (worker ??= new Worker(`${path_to_root}${module}.js`));
            let timer = 0;
            /** A module that was interrupted cannot be trusted again. @param {string} error */
            const discard = (error) => {
                clearTimeout(timer);
                current.terminate();
                worker = undefined;
                resolve({ error });
            };
            current.onerror = (event) => {
                event.preventDefault();
                discard("the engine could not be loaded; reload the page");
            };
            current.onmessage = ({ data }) => {
                if (data.started) {
                    const cause = `this took more than ${SECONDS} seconds, so it was stopped`;
                    const stop = () => discard(`${cause}; try something smaller`);
                    timer = window.setTimeout(stop, SECONDS * 1000);
                } else if (data.failure) {
                    discard(data.failure);
                } else {
                    clearTimeout(timer);
                    resolve(JSON.parse(data.answer));
                }
            };
            current.postMessage(body);
        });
    }

    /** How to turn the engine on for some purpose, or nothing if it is on. */
    function whyAbsent(purpose = "run your own terms") {
        if (edition || (module && location.protocol !== "file:")) return "";
        const way = module
            ? "put this folder on a web server, or use `cargo run -- serve`"
            : "read the book through `cargo run -- serve --open`";
        return `To ${purpose}, ${way}.`;
    }
    const absent = whyAbsent();

    return {
        /** The name of the rendering that this page is from, if `stepbook serve` sent it. */
        edition,
        /** How to turn the engine on, or nothing if it is on. */
        absent,
        whyAbsent,
        /** @param {Setup} setup @param {object} question @returns {Promise<Answer>} */
        async ask(setup, question) {
            if (absent) return { error: absent };
            const depth = path_to_root.split("../").length - 1;
            const body = JSON.stringify({ setup, depth, ask: question });
            if (edition) return askServer(body);
            const answer = queue.then(() => askWorker(body));
            queue = answer;
            return answer;
        },
    };
})();
