declare namespace WebAssembly {
    /** JavaScript Promise Integration, which not every browser has. */
    const promising: ((exported: () => void) => () => Promise<void>) | undefined;
}
