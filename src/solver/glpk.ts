import type { GLPK } from 'glpk.js/node';

/** Holds one instance of GLPK, which is 340 kB and so is fetched on first use. */
export class GlpkHolder {
  private loading: Promise<GLPK> | undefined;
  private held: GLPK | undefined;

  load(): Promise<GLPK> {
    return (this.loading ??= import('glpk.js/node')
      .then((module) => module.default())
      .then(
        (glpk) => (this.held = glpk),
        (cause: unknown) => {
          this.loading = undefined;
          throw 'document' in globalThis
            ? new Error('GLPK cannot load on a page’s own thread. Call the solver from a module worker.', {
                cause,
              })
            : cause;
        },
      ));
  }

  holds(glpk: GLPK): boolean {
    return glpk === this.held;
  }

  /** An abort leaves an instance unusable, so the next load makes a new one. */
  discard(glpk: GLPK): void {
    if (this.holds(glpk)) this.loading = this.held = undefined;
  }
}
