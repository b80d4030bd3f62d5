// Runs the engine's WebAssembly module off the main thread. src/wasm.rs is the other side.

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {(length: number) => number} reserve
 * @property {() => void} respond
 * @property {() => number} text_start
 * @property {() => number} text_length
 */

/** @type {Promise<Exports> | undefined} */
let loading;

/** Not streamed, so that it works on a host that does not know the module's media type. */
async function load() {
    const response = await fetch(location.pathname.replace(/js$/, "wasm"));
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const { instance } = await WebAssembly.instantiate(await response.arrayBuffer());
    return /** @type {Exports} */ (/** @type {unknown} */ (instance.exports));
}

/** @param {Exports} wasm */
function text(wasm) {
    const [start, length] = [wasm.text_start() >>> 0, wasm.text_length()];
    return new TextDecoder().decode(new Uint8Array(wasm.memory.buffer, start, length));
}

/** @param {Exports} wasm @param {string} request */
async function answer(wasm, request) {
    const bytes = new TextEncoder().encode(request);
    try {
        const start = wasm.reserve(bytes.length) >>> 0;
        new Uint8Array(wasm.memory.buffer).set(bytes, start);
        // Where there is `promising`, it runs on a stack of its own, twice the size of a worker's.
        await (WebAssembly.promising?.(wasm.respond) ?? wasm.respond)();
        return { answer: text(wasm) };
    } catch (error) {
        // A panic leaves its message. Browsers differ in how they report a full stack.
        const isPanic = error instanceof WebAssembly.RuntimeError && wasm.text_length() > 0;
        const cause = isPanic ? text(wasm) : "this is too deep or too large for the browser";
        return { failure: `the engine stopped, and will start afresh: ${cause}` };
    }
}

onmessage = async ({ data }) => {
    try {
        const wasm = await (loading ??= load());
        postMessage({ started: true });
        postMessage(await answer(wasm, data));
    } catch (error) {
        postMessage({ failure: `the engine could not be loaded (${error}); reload the page` });
    }
};
