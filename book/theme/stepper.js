// Lets a reader walk a run. Every state, step and derivation was drawn by src/engine/stepper/.

/** @typedef {{to: number | null, rules: string, derivation: string, store?: string, label?: string}} Move */
/** @typedef {{steps: number, stops: [number, string][]}} Rest */
/** @typedef {{term: string, stacks?: [string, string[]][], moves: Move[], ending?: string, rest?: Rest}} State */
/**
 * @typedef {object} Run
 * @property {Setup} setup
 * @property {boolean} hasEnvironments
 * @property {string} term The first state, as text.
 * @property {string | null} store That of the first state, if it has one.
 * @property {string} given The environment, to show above the run.
 * @property {string} arrow
 * @property {State[]} states
 * @property {string} diverges The ending of a path that comes back to a state.
 */

class Stepper {
    /** Each button's name, icon and key, and how far it goes. */
    static BUTTONS = /** @type {const} */ ([
        ["To the start", "M3 3h2v10H3zM13 3v10L6 8z", "Home", -Infinity],
        ["Back", "M11.5 3v10l-8-5z", "ArrowLeft", -1],
        ["Forward", "M4.5 3v10l8-5z", "ArrowRight", 1],
        ["To the end", "M11 3h2v10h-2zM3 3v10l7-5z", "End", Infinity],
    ]);

    /** @param {HTMLElement} root A `.stepper`. */
    constructor(root) {
        this.root = root;
        /** @type {Run} */
        this.run = dom.data(root);
        /** Which move each step takes. @type {number[]} */
        this.choices = [];
        /** The states that those choices lead through, as far as they are drawn. @type {State[]} */
        this.path = [];
        /** A long run is drawn a part at a time. So many steps come before this part. */
        this.skipped = 0;
        /** The text of each state at which a part can start, by position. @type {Map<number, string>} */
        this.stops = new Map();
        this.position = 0;
        /** Counts the reader's moves, so that a slow answer cannot undo a later one. */
        this.moves = 0;
        /** Called whenever the reader moves. */
        this.onMove = () => {};

        this.rows = dom.find(root, ".states");
        this.ending = dom.find(root, ".ending");
        this.status = dom.make("span", { class: "status", role: "status" });
        this.panel = dom.make("div", { class: "panel" });
        this.buttons = Stepper.BUTTONS.map(([name, icon, key, distance]) => {
            const title = `${name} (${key.replace("Arrow", "")} key)`;
            const button = dom.make("button", { type: "button", "aria-label": name, title });
            button.innerHTML = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${icon}"/></svg>`;
            button.onclick = () => this.go(this.position + distance);
            return button;
        });
        this.bar = dom.make("div", { class: "bar" }, ...this.buttons, this.status);
        root.prepend(this.bar);
        root.append(this.panel);
        Object.assign(root, { tabIndex: 0, role: "group", ariaLabel: "A run, step by step" });
        root.classList.add("ready");
        root.addEventListener("keydown", (event) => this.press(event));
        this.rows.addEventListener("click", (event) => this.click(event));
        this.show(this.run);
    }

    /** @param {Run} run @param {number[]} choices */
    show(run, choices = []) {
        this.moves += 1;
        this.choices = choices;
        this.stops = new Map([[0, run.term]]);
        this.showPart(run, 0);
    }

    /** @param {Run} run @param {number} skipped */
    showPart(run, skipped) {
        this.run = run;
        this.skipped = skipped;
        this.path = [];
        /** @type {State | undefined} */
        let state = run.states[0];
        while (state) {
            const isRepeat = this.path.includes(state);
            this.path.push(state);
            state = isRepeat ? undefined : run.states[this.move(this.path.length - 1)?.to ?? -1];
        }
        for (const [steps, term] of this.path.at(-1)?.rest?.stops ?? []) {
            this.stops.set(this.lastDrawn() + steps, term);
        }
        const before = skipped ? `After ${skipped} steps` : run.given;
        dom.find(this.root, ".given").replaceChildren(dom.parse(before));
        const beyond = [
            "The page does not hold the rest of this path. ",
            ...dom.prose(engine.absent),
        ];
        const ending = this.path.at(-1)?.ending ?? run.diverges;
        this.replace(this.ending, this.isCutShort() ? beyond : [dom.parse(ending)]);
        this.replace(
            this.rows,
            this.path.map((state, n) => this.row(state, n)),
        );
        this.draw(skipped);
    }

    lastDrawn() {
        return this.skipped + this.path.length - 1;
    }

    /** The position at which the run ends. */
    length() {
        return this.lastDrawn() + (this.path.at(-1)?.rest?.steps ?? 0);
    }

    /** The move that the path takes from the nth state that is drawn. @param {number} n */
    move(n) {
        const moves = this.path[n]?.moves;
        return moves?.[this.choices[this.skipped + n] ?? 0] ?? moves?.[0];
    }

    isCutShort() {
        return this.move(this.path.length - 1)?.to === null;
    }

    /** @param {State} state @param {number} n */
    row(state, n) {
        const row = dom.make("li", {});
        row.innerHTML =
            `<span class="arrow term">${this.skipped + n > 0 ? this.run.arrow : ""}</span> ` +
            `<span class="state">${state.term}</span> ` +
            (this.move(n - 1)?.store ?? this.run.store ?? "") +
            `<span class="by">${this.move(n - 1)?.rules ?? ""}</span>`;
        for (const redex of row.querySelectorAll("[data-move]")) {
            const move = state.moves[Number(redex.getAttribute("data-move"))];
            redex.classList.toggle("other", move !== this.move(n));
        }
        return row;
    }

    /** Goes to a position, fetching the part of the run that has its step. @param {number} wanted */
    async go(wanted) {
        const [position, move] = [Math.max(0, Math.min(wanted, this.length())), (this.moves += 1)];
        const stepBefore = Math.max(position - 1, 0);
        while (!engine.absent && (stepBefore < this.skipped || position > this.lastDrawn())) {
            const stop = Math.max(...[...this.stops.keys()].filter((at) => at <= stepBefore));
            if (stop === this.skipped) break;
            if (!(await this.fetchPart(stop, () => move === this.moves))) return;
        }
        this.root.classList.add("stepping");
        this.draw(position);
        this.onMove();
    }

    /** Says whether the part is now shown. @param {number} stop @param {() => boolean} isWanted */
    async fetchPart(stop, isWanted) {
        const trace = { term: this.stops.get(stop), choices: this.choices.slice(stop) };
        this.rows.ariaBusy = "true";
        const answer = await engine.ask(this.run.setup, { trace });
        this.rows.ariaBusy = null;
        if (!isWanted()) return false;
        if (answer.html) this.showPart(dom.data(dom.parse(answer.html)), stop);
        else this.replace(this.ending, [dom.error(answer.error ?? "")]);
        return Boolean(answer.html);
    }

    /** Steps from the state at a position by one of its moves. @param {number} n @param {number} choice */
    async choose(n, choice) {
        this.choices = [...Array.from({ length: n }, (_, k) => this.choices[k] ?? 0), choice];
        this.stops = new Map([...this.stops].filter(([at]) => at <= this.skipped));
        this.showPart(this.run, this.skipped);
        this.go(n + 1);
        if (!this.isCutShort() || engine.absent) return;
        const choices = this.choices;
        if (await this.fetchPart(this.skipped, () => this.choices === choices)) this.go(n + 1);
    }

    /** @param {number} position */
    draw(position) {
        const last = this.length();
        this.position = Math.min(position, this.lastDrawn());
        const here = this.position - this.skipped;
        [...this.rows.children].forEach((row, n) => {
            row.ariaCurrent = n === here ? "step" : null;
            row.classList.toggle("later", n > here);
        });
        this.ending.classList.toggle("later", here < this.path.length - 1);
        // A button that is really disabled drops the focus, and the next arrow key turns the page.
        this.buttons.forEach(
            (button, n) => (button.ariaDisabled = `${this.position === (n < 2 ? 0 : last)}`),
        );
        const steps = last === 1 ? "1 step" : `${last || "No"} steps`;
        this.status.textContent = this.position > 0 ? `Step ${this.position} of ${last}` : steps;
        const sections = [this.options(here), this.stacks(here), this.derivation(here)];
        this.replace(this.panel, sections.flat());

        const row = /** @type {HTMLElement} */ (this.rows.children[here]);
        if (this.root.classList.contains("stepping")) {
            this.rows.scrollTop = row.offsetTop - (this.rows.clientHeight - row.offsetHeight) / 2;
        }
    }

    /** @param {number} here */
    options(here) {
        const moves = this.path[here]?.moves ?? [];
        if (moves.length < 2) return [];
        const buttons = moves.map((move, choice) => {
            const key = choice < 9 ? dom.make("kbd", {}, `${choice + 1}`) : "";
            const button = dom.make("button", { type: "button" }, key, dom.parse(move.label ?? ""));
            button.onclick = () => this.choose(this.position, choice);
            return button;
        });
        return [Stepper.section("options", "Choose the next step", buttons)];
    }

    /** Cells that the last step put there are marked. @param {number} here */
    stacks(here) {
        const before = this.path[here - 1]?.stacks;
        const stacks = (this.path[here]?.stacks ?? []).map(([label, items], k, all) => {
            const old = before?.[k]?.[1] ?? items;
            let kept = 0;
            while (kept < items.length && items.at(-1 - kept) === old.at(-1 - kept)) kept += 1;
            const cells = items.map((item, n) =>
                dom.make("li", n < items.length - kept ? { class: "new" } : {}, dom.parse(item)),
            );
            const caption = all.length > 1 ? dom.make("figcaption", {}, dom.parse(label)) : "";
            return dom.make("figure", {}, dom.make("ol", {}, ...cells), caption);
        });
        if (stacks.length === 0) return [];
        const section = Stepper.section("stacks", stacks.length > 1 ? "Stacks" : "Stack", stacks);
        const heights = this.path.flatMap((state) => state.stacks ?? []).map(([, s]) => s.length);
        section.style.setProperty("--cells", `${Math.max(1, ...heights)}`);
        return [section];
    }

    /** @param {number} here */
    derivation(here) {
        const move = this.move(here - 1);
        const title = `Derivation of step ${this.position}`;
        return move ? [Stepper.section("reason", title, [dom.parse(move.derivation)])] : [];
    }

    /** @param {string} name @param {string} title @param {Node[]} contents */
    static section(name, title, contents) {
        const heading = dom.make("div", { class: "heading" }, title);
        return dom.make("div", { class: name }, heading, dom.make("div", {}, ...contents));
    }

    /** Keeps the focus in the stepper. @param {Element} part @param {(Node | string)[]} children */
    replace(part, children) {
        if (part.contains(document.activeElement)) this.root.focus({ preventScroll: true });
        part.replaceChildren(...children);
    }

    /** A redex takes its step, and the rest of a row goes to that state. @param {Event} event */
    click(event) {
        const target = /** @type {HTMLElement} */ (event.target);
        const n = [...this.rows.children].findIndex((row) => row.contains(target));
        if (n < 0 || target.closest("a") || getSelection()?.type === "Range") return;
        const choice = target.closest("[data-move]")?.getAttribute("data-move");
        if (choice) this.choose(this.skipped + n, Number(choice));
        else this.go(this.skipped + n);
    }

    /** @param {KeyboardEvent} event */
    press(event) {
        const target = /** @type {HTMLElement} */ (event.target);
        if (event.altKey || event.ctrlKey || event.metaKey || target.matches("input")) return;
        const distance = Stepper.BUTTONS.find(([, , key]) => key === event.key)?.[3];
        const choice = /^[1-9]$/.test(event.key) ? Number(event.key) - 1 : -1;
        const here = this.path[this.position - this.skipped];
        if (distance === undefined && !here?.moves[choice]) return;
        // mdBook would turn the page.
        event.stopPropagation();
        if (target.matches(".derivation") && target.scrollWidth > target.clientWidth) return;
        event.preventDefault();
        if (distance === undefined) this.choose(this.position, choice);
        else this.go(this.position + distance);
    }
}

/* exported Stepper */
