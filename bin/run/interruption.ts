/** Each signal that asks us to stop, with the exit status that a shell would report for it. */
const STATUSES: Partial<Record<Deno.Signal, number>> = Deno.build.os === "windows"
  ? { SIGINT: 130 }
  : { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

/**
 * Catches Ctrl-C and its kin until disposed. They do not reach a program in a group of its own, so
 * whoever runs one must live long enough to end it.
 */
export class Interruption implements Disposable {
  readonly #controller = new AbortController();
  readonly #listeners = new DisposableStack();
  readonly signal: AbortSignal = this.#controller.signal;
  /** The exit status to end with, once interrupted. */
  status: number | undefined;

  constructor() {
    for (const [name, status] of Object.entries(STATUSES) as [Deno.Signal, number][]) {
      const listener = (): void => {
        this.status ??= status;
        this.#controller.abort();
      };
      Deno.addSignalListener(name, listener);
      this.#listeners.defer(() => Deno.removeSignalListener(name, listener));
    }
  }

  [Symbol.dispose](): void {
    this.#listeners.dispose();
  }
}
