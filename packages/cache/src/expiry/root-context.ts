// A timer inherits the async context of the call that starts it, and keeps that context's AsyncLocalStorage stores
// alive. A promise callback runs in the context in which it was attached, whoever resolves the promise. So a
// callback that is attached when this module loads is a way out of any later caller's context.

let tasks: (() => void)[] = [];

/** Gives the function that makes the waiting tasks run. */
function standBy(): () => void {
  let trigger!: () => void;
  new Promise<void>((resolve) => {
    trigger = resolve;
  }).then(runTasks);
  return trigger;
}

function runTasks(): void {
  const due = tasks;
  tasks = [];
  release = standBy();
  for (const task of due) task();
}

let release = /* @__PURE__ */ standBy();

/** Runs `task`, which must not throw, in a microtask and outside the caller's async context. */
export function runInRootContext(task: () => void): void {
  if (tasks.push(task) === 1) release();
}
