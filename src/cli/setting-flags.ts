import { Option, type Command } from 'commander';
import { METHODS } from '../solver/methods';
import { DEFAULT_SETTINGS, SETTING_RANGES, type Settings } from '../solver/settings';
import { seconds, wholeNumber } from './flag-values';
import { alignColumns } from './table';

/** The settings as flags give them: the witnesses are still a file name. */
export type SettingFlags = Omit<Settings, 'witnesses' | 'timeLimit'> & {
  witnesses?: string;
  timeLimit?: number;
};

export function addSettingFlags(command: Command): void {
  for (const option of settingOptions()) command.addOption(option);
  command.addHelpText('after', methodsHelp);
}

/** Keyed by setting, so that a new setting does not compile until it has a flag. */
function settingOptions(): Option[] {
  const whole = (flags: string, help: string, setting: keyof typeof SETTING_RANGES): Option =>
    new Option(flags, help)
      .argParser(wholeNumber(SETTING_RANGES[setting]))
      .default(DEFAULT_SETTINGS[setting]);

  const options: Record<keyof Settings, Option> = {
    method: new Option('--method <method>', 'how to solve')
      .choices(Object.keys(METHODS))
      .default(DEFAULT_SETTINGS.method),
    timeLimit: new Option('--time-limit <seconds>', 'stop then, with the best plan so far').argParser(
      seconds,
    ),
    seed: whole('--seed <n>', 'the seed of every random choice', 'seed'),
    check: new Option('--no-check', 'skip the search for a better plan'),
    schedule: new Option('--schedule <schedule>', 'the order of messages; cycles are always flooded')
      .choices(['sweep', 'flooding'])
      .default(DEFAULT_SETTINGS.schedule),
    alpha: new Option('--alpha <when>', 'shift q messages to sum to zero; auto does so on cycles')
      .choices(['auto', 'on', 'off'])
      .default(DEFAULT_SETTINGS.alpha),
    roundLimit: whole('--round-limit <n>', 'the most rounds of flooding in a phase, on cycles', 'roundLimit'),
    start: new Option('--start <start>', 'the first witness set')
      .choices(['empty', 'random'])
      .default(DEFAULT_SETTINGS.start),
    startCount: whole('--start-count <n>', 'how many witnesses a random start draws', 'startCount').implies({
      start: 'random',
    }),
    witnesses: new Option('--witnesses <file>', 'start from the witnesses in this file').conflicts([
      'start',
      'startCount',
    ]),
    masterOnly: new Option(
      '--master-only',
      "run one master, reading each state as one witness's regrets",
    ).default(DEFAULT_SETTINGS.masterOnly),
  };
  return Object.values(options);
}

function methodsHelp(): string {
  const rows = Object.entries(METHODS).map(([name, { summary }]) => [`  ${name}`, summary]);
  return ['', 'Methods:', ...alignColumns(rows)].join('\n');
}
