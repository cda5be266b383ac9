import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { DEFAULT_MAX_SOLUTIONS } from '../engine/index.js';
import { loadModelFile } from '../files/model-file.js';
import { formatOf } from '../files/model-format.js';
import { FileError } from '../formats/file-error.js';
import { AnalysisWorker } from '../runtime/analysis-worker.js';
import { automaticThreads } from '../runtime/threads.js';
import { checkDistinctExports } from './distinct-exports.js';
import { EXIT } from './exit-status.js';
import { auxiliaryOption, collect, stepOption, type OverrideFlags } from './override-flags.js';
import { solve, type SolveFlags } from './solve.js';
import { printDiagnostics, printError } from './terminal.js';
import { askWhatIf, type WhatIfFlags } from './what-if.js';
import { expandWildcards } from './wildcards.js';

/** Runs the command that `argv` asks for, and gives its exit status. */
export async function runProgram(argv: string[], worker?: AnalysisWorker): Promise<number> {
  let status: number = EXIT.success;
  const program = new Command('moip')
    .description(description)
    .version(version)
    .showHelpAfterError("Add '--help' to see the usage.")
    .addHelpText('after', EXIT_HELP)
    .exitOverride();

  const solving = (name: string, summary: string): Command =>
    program
      .command(name)
      .description(summary)
      .argument('<file>', 'a .moip, .lp or .mop model', oneFile)
      .option('--time-limit <seconds>', 'stop after this long, and print what was found', positiveNumber)
      .option('--threads <n>', 'use at most this many threads', positiveInteger, automaticThreads())
      .option(
        '--max-solutions <n>',
        `list at most this many solutions (default: ${DEFAULT_MAX_SOLUTIONS})`,
        positiveInteger,
      )
      .option('--exact', "never take HiGHS's word: prove everything in exact arithmetic")
      .addOption(auxiliaryOption())
      .addOption(stepOption());

  solving('solve', 'find every efficient solution and rate its robustness')
    .option('--json', 'print the result document instead of tables')
    .addOption(
      new Option('--summary', 'print an answer that fits one screen (the default on a terminal)').conflicts([
        'full',
        'json',
      ]),
    )
    .addOption(new Option('--full', 'print every table (the default in a pipe or a file)').conflicts('json'))
    .addOption(
      new Option('--front-only', 'find the points of the front and nothing else').conflicts([
        'explain',
        'allRepresentations',
      ]),
    )
    .option('--explain', 'add the repair for each item and each event, and the reasons for each category')
    .option(
      '--gap <share>',
      'stop once no plan can beat those found by more than this share of the span, such as 0.01',
      share,
    )
    .option('--all-representations', 'list every subset that attains a trade-off')
    .option('--csv <file>', 'also write the solutions table')
    .option('--xlsx <file>', 'also write the result as an Excel workbook')
    .option('--html <file>', 'also write the dashboard as one self-contained page')
    .action(async (path: string, flags: SolveFlags) => {
      checkDistinctExports(flags);
      status = await solve(path, flags, worker ?? new AnalysisWorker());
    });

  solving('what-if', 'say how to repair a solution after something goes wrong, and at what price')
    .requiredOption('--solution <id>', "an id such as S3, or a declared solution's name")
    .option('--fail <variable>', 'hold a variable at 0 (may repeat)', collect)
    .option('--event <name>', "apply one of the model's events (may repeat)", collect)
    .option('--require <constraint>', 'add a constraint, such as "Cost <= 400" (may repeat)', collect)
    .option('--max-changes <n>', 'change at most this many decisions', wholeNumber)
    .option('--json', 'print a document instead of advice')
    .action(async (path: string, flags: WhatIfFlags) => {
      status = await askWhatIf(path, flags, worker ?? new AnalysisWorker());
    });

  program
    .command('check')
    .description('report errors and warnings without solving')
    .argument('<files...>', '.moip, .lp or .mop models')
    .addOption(auxiliaryOption())
    .addOption(stepOption())
    .action(async (paths: string[], flags: OverrideFlags) => {
      status = await check(paths.flatMap(expandWildcards), flags);
    });

  program
    .command('convert')
    .description('convert between .moip, .lp and .mop')
    .argument('<in>', 'the model to read', oneFile)
    .argument('<out>', 'the file to write; its ending gives the format')
    .addOption(auxiliaryOption())
    .action(async (input: string, output: string, flags: OverrideFlags) => {
      status = await convert(input, output, flags);
    });

  program
    .command('lsp')
    .description('run the language server, for other editors')
    .option('--stdio', 'talk over standard input and output (the default)')
    .addOption(new Option('--clientProcessId <id>', "end when the editor's process does"))
    // A bundle of its own, which reads these options itself.
    .action(() => void createRequire(__filename)('./server.js'));

  try {
    await program.parseAsync(argv);
    return status;
  } catch (error) {
    return statusOfFailure(error);
  }
}

const EXIT_HELP = `
Exit status:
  0  complete
  1  an error in the model or its data, or input past a limit
  2  a wrong call
  3  infeasible or unbounded, or there is no repair
  4  partial`;

async function check(paths: string[], { auxiliary, step }: OverrideFlags): Promise<number> {
  let status: number = EXIT.success;
  for (const path of paths) {
    const { model, diagnostics } = await loadModelFile(path, { auxiliary, steps: step });
    printDiagnostics(path, diagnostics);
    if (!model) status = EXIT.error;
  }
  return status;
}

async function convert(input: string, output: string, { auxiliary }: OverrideFlags): Promise<number> {
  formatOf(input);
  const { convertFile } = await import('../files/convert.js');
  const { written, diagnostics } = await convertFile(input, output, undefined, auxiliary);
  printDiagnostics(input, diagnostics);
  return written ? EXIT.success : EXIT.error;
}

/** These refuse a file's name as the call gave it, not anything that a file holds. */
const WRONG_CALLS = ['file/format', 'file/is-input', 'file/same-output', 'convert/same-format'];

function statusOfFailure(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  if (error instanceof FileError) {
    printError(`error: ${error.message} [${error.notice.code}]`);
    return WRONG_CALLS.includes(error.notice.code) ? EXIT.wrongCall : EXIT.error;
  }
  printError(`error: ${error instanceof Error ? error.message : String(error)}`);
  return EXIT.error;
}

function oneFile(pattern: string): string {
  const paths = expandWildcards(pattern);
  if (paths.length === 1) return paths[0];
  throw new InvalidArgumentError(`It matches ${paths.length} files, and must name one.`);
}

function positiveNumber(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function positiveInteger(text: string): number {
  if (Number(text) > 0 && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

function share(text: string): number {
  const value = text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text);
  if (text.trim() !== '' && value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError('It must be from 0 to 1, such as 0.01 or 1%.');
}

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 0 or more.');
}
