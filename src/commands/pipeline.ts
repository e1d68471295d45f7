import type { Call } from '../settings/call.js';

/** A command as named stages over one state. `termpress` runs them in a loop, and gulp as a series. */
export interface Pipeline {
  readonly stageNames: readonly string[];
  readonly begin: (call: Call) => Progress;
}

export interface Progress {
  /** Runs one stage. After the last, or one that fails, whatever the command holds is released. */
  readonly run: (stage: number) => Promise<void>;
}

type Stage<State> = (state: State) => Promise<void> | void;

export function pipeline<State>(
  begin: (call: Call) => State,
  stages: readonly Stage<State>[],
  release: Stage<State> = () => undefined,
): Pipeline {
  return {
    stageNames: stages.map((stage) => stage.name),
    begin(call) {
      const state = begin(call);
      return {
        async run(stage) {
          let goesOn = false;
          try {
            await stages[stage]?.(state);
            goesOn = stage < stages.length - 1;
          } finally {
            if (!goesOn) await release(state);
          }
        },
      };
    },
  };
}

export async function runAll({ stageNames, begin }: Pipeline, call: Call): Promise<void> {
  const progress = begin(call);
  for (const stage of stageNames.keys()) await progress.run(stage);
}
