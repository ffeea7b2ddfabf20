/** Which launch configuration runs a program, and with what settings, for all that must agree with F5. */
import JSON5 from 'json5';
import * as z from 'zod';
import { InputError } from '../../base/input-error';
import type { FileSystem } from '../../host/file-system';
import { dirname, join, resolve } from '../../host/paths';
import { FileIdentities } from '../../host/same-file';
import { sourceLines } from '../search/nearby-sources';
import { parseSettings, type Settings, settingsSchema, withPaths } from '../settings';
import {
  fileVariables,
  type Folder,
  substitute,
  type Surroundings,
  variableIn,
  workspaceVariables,
} from './variables';

export const DEBUG_TYPE = 'wyvern';

const valuesSchema = z.record(z.string(), z.unknown());
const folderSchema = z.object({ name: z.string(), path: z.string() });
const configurationSchema = z.object({
  /** As in launch.json, with the variables put in that do not follow the open file. */
  values: valuesSchema,
  /** Absent for one in a workspace file or the user's settings. */
  folder: folderSchema.optional(),
});
export const configurationsSchema = z.object({
  folders: z.array(folderSchema),
  /** The likeliest to be meant first. */
  list: z.array(configurationSchema),
});

export type Configuration = z.infer<typeof configurationSchema>;
export type Configurations = z.infer<typeof configurationsSchema>;

/** Wyvern's among those of one launch.json. */
export function configurationsIn(
  listed: unknown,
  folder: Folder | undefined,
  folders: readonly Folder[],
  around: Surroundings,
): Configuration[] {
  return [listed].flat().flatMap((each) => {
    const values = valuesSchema.safeParse(each).data;
    if (values?.type !== DEBUG_TYPE) return [];
    const forSystem = { ...values, ...valuesSchema.safeParse(values[around.system]).data };
    // Left in, VS Code would lay them over the result again.
    for (const system of ['windows', 'osx', 'linux']) forSystem[system] = undefined;
    return { values: substitute(forSystem, workspaceVariables(folders, folder, around)), folder };
  });
}

/** From each folder's .vscode/launch.json. One that is not valid has none. */
export function readConfigurations(
  folders: readonly Folder[],
  files: FileSystem,
  around: Surroundings,
): Configurations {
  const list = folders.flatMap((folder) => {
    const text = sourceLines(join(folder.path, '.vscode/launch.json'), files).join('\n');
    try {
      return configurationsIn(
        valuesSchema.safeParse(JSON5.parse(text)).data?.configurations,
        folder,
        folders,
        around,
      );
    } catch (error) {
      if (error instanceof SyntaxError) return [];
      throw error;
    }
  });
  return { folders: [...folders], list };
}

/** Whether the program that it runs is whichever is open. */
export function followsEditor({ program, rom }: Configuration['values']): boolean {
  if (program === undefined) return rom === undefined;
  return typeof program === 'string' && /\$\{(?:file|relativeFile)/.test(program);
}

/** The first that runs this program, as it would be with that program open. */
export function configurationFor(
  program: string,
  { folders, list }: Configurations,
  files: FileSystem,
): Configuration | undefined {
  const identities = new FileIdentities(files);
  const home = fileVariables(program, folders, undefined)('fileWorkspaceFolder');
  for (const { values: written, folder } of list) {
    // One for any open file is not meant for those of another folder.
    if (followsEditor(written) && folder && home !== undefined && !identities.same(folder.path, home))
      continue;
    const values = substitute(written, fileVariables(program, folders, folder));
    const named = values.program ?? (followsEditor(values) ? program : undefined);
    if (typeof named !== 'string') continue;
    const cwd = startOf(folder?.path, named, values.cwd);
    if (identities.same(resolve(cwd, named), program)) return { values: { ...values, program, cwd }, folder };
  }
  return undefined;
}

/** Where a launch's relative paths start. A `cwd` of the wrong type is left for the adapter to explain. */
export function startOf(folder: string | undefined, program: string | undefined, cwd: unknown): string {
  return resolve(folder ?? resolve('/', dirname(program ?? '.')), typeof cwd === 'string' ? cwd : '.');
}

/** The settings that decide what a source assembles to, and for which machine. */
const FOR_BUILDING = [
  'machine',
  'boards',
  'dialect',
  'includePaths',
  'defines',
  'pragmas',
] satisfies (keyof typeof settingsSchema.shape)[];

/** With every path absolute. Throws InputError for one that is wrong, or that only a launch can work out. */
export function buildSettingsOf(configuration: Configuration | undefined): Settings {
  if (!configuration) return {};
  const { values } = configuration;
  try {
    const relevant = Object.fromEntries(FOR_BUILDING.map((name) => [name, values[name]]));
    const unknown = variableIn([relevant, values.cwd]);
    if (unknown) throw new InputError(`${unknown} has no value until the program has been started with F5`);
    return withPaths(parseSettings(relevant), (path) => resolve(String(values.cwd), path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`in the launch configuration "${String(values.name)}", ${error.message}`);
  }
}

/** Less the paths and the settings that only a launch can work out. A symbol is still defined, as 1. */
export function withoutUnknowns({ values, folder }: Configuration): Configuration {
  const known = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.filter((item) => !variableIn(item));
    const defines = valuesSchema.safeParse(value).data;
    if (!defines) return variableIn(value) ? undefined : value;
    return Object.fromEntries(
      Object.entries(defines).map(([name, each]) => [name, variableIn(each) ? 1 : each]),
    );
  };
  return {
    folder,
    values: Object.fromEntries(Object.entries(values).map(([key, value]) => [key, known(value)])),
  };
}
