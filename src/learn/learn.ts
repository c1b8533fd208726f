import { dirname } from "node:path";
import { playsOf } from "../play/read-play.js";
import { Score } from "../play/score.js";
import { readProfile, writeProfile } from "../profile/profile-file.js";
import type { Profile } from "../profile/profile.js";
import { hasErrors, type Finding } from "../project/findings/finding.js";
import { toFindings } from "../project/findings/to-findings.js";
import { configFileName, resolveOptions, type Options, type ProjectOptions } from "../project/options.js";
import { statOf } from "../project/paths.js";
import { loadProject, type Project } from "../project/project.js";
import { SourceCache } from "../project/sources/load-sources.js";
import { UsageError } from "../project/usage-error.js";
import { BundleError, bundleProject } from "../run/bundle.js";
import { playHeadless } from "../run/headless-movie.js";
import { exportName } from "../transform/names.js";
import { Conclusions } from "./conclusions.js";
import { Probes } from "./probes.js";

export interface LearnOptions extends Options {
  /** Learns only where helpers are needed, and leaves every guard and every `any` as it is. */
  helpersOnly?: boolean;
}

export interface LearnResult {
  /** False where the program has errors or cannot start. The profile is then left as it was. */
  ok: boolean;
  /** The profile's file, as an absolute path. */
  profile: string;
  findings: Finding[];
  /** The exceptions that the program did not catch, each once. */
  exceptions: string[];
  /** How many entries of each kind the profile has. */
  learned: { helpers: number; types: number; present: number; scopes: number };
}

/** Plays the program headless and writes what it saw to the profile, as `as2ts learn` does. */
export async function learn({ helpersOnly, ...given }: LearnOptions): Promise<LearnResult> {
  const { profile: path, ...options } = await resolveOptions(given);
  if (path === undefined) throw new UsageError(`No profile. Give --profile <file>, or "profile" in ${configFileName}.`);
  // Some other file of that name, or a newer profile, is not to be replaced.
  if (statOf(path)?.size) readProfile(path);
  const school = new School({ ...options, exact: false }, dirname(path));

  const profile = helpersOnly ? (await school.play())?.addHelpers().profile : await learnAll(school);
  if (profile) writeProfile(path, profile);
  const { findings, exceptions } = school;
  return { ok: profile !== undefined, profile: path, findings, exceptions: [...exceptions], learned: sizeOf(profile) };
}

/** Where names live decides what can be typed, and types decide which helpers and guards the code has. */
async function learnAll(school: School): Promise<Profile | undefined> {
  let seen = await school.play();
  const scoped = seen?.addScopes().profile;
  if (scoped?.files.size) seen = (await school.play(scoped))?.keepScopes(scoped);
  const typed = seen?.addSeenTypes().profile;
  if (sizeOf(typed).types > 0) seen = (await school.play(typed))?.keepScopes(scoped).addTakenTypes();
  return seen?.addPresence().addHelpers().profile;
}

class School {
  findings: Finding[] = [];
  readonly exceptions = new Set<string>();
  private readonly scores: (Score | undefined)[];
  private readonly cache = new SourceCache();

  constructor(
    private readonly options: ProjectOptions,
    private readonly folder: string,
  ) {
    const plays = [...playsOf(options).values()];
    this.scores = plays.length > 0 ? plays.map(({ steps }) => new Score(steps)) : [undefined];
  }

  /** Gives each play to the program, from its start. Undefined where it cannot be played. */
  async play(profile?: Profile): Promise<Conclusions | undefined> {
    const probes = new Probes();
    const project = await loadProject(this.options, {
      cache: this.cache,
      beforeAnalysis: ({ program }) => void Object.assign(program, { profile, probes }),
    });
    const { analysis } = project.compiled;
    probes.watchesKeys = analysis.units.some(({ enumerated }) => enumerated.length > 0);
    this.findings = toFindings(project.diagnostics(), this.options);
    if (hasErrors(this.findings)) return undefined;

    const bundled = await bundleProject(namingItsClasses(project)).catch((error: unknown) => {
      if (!(error instanceof BundleError)) throw error;
      this.exceptions.add(error.description);
    });
    if (!bundled) return undefined;
    const bundle = { ...bundled, probes };
    const listener = { onTrace: () => {}, onError: (description: string) => void this.exceptions.add(description) };
    for (const score of this.scores) if (!(await playHeadless(project, bundle, listener, score))) return undefined;
    return new Conclusions(analysis, probes, this.folder);
  }
}

/** Each module tells the probes its class as it loads, so that the order of loading stays as it is. */
function namingItsClasses(project: Project): Project {
  const classes = project.compiled.analysis.classes.units.flatMap(({ info }) => (info!.kind === "class" ? info! : []));
  const endings = new Map([
    ["movie.ts", 'import * as flash$ from "#flash"; as2tsHost.probes.name(flash$, "#");'],
    ...classes.map(
      (info) =>
        [
          `src/${info.module}.ts`,
          `as2tsHost.probes.name({ ${JSON.stringify(info.qualifiedName)}: ${exportName(info)} });`,
        ] as const,
    ),
  ]);
  const codeFiles = project.codeFiles.map((file) => ({
    ...file,
    text: `${file.text}\n${endings.get(file.path) ?? ""}`,
  }));
  return { ...project, codeFiles };
}

function sizeOf(profile: Profile | undefined): LearnResult["learned"] {
  const records = [...(profile?.files.values() ?? [])].flatMap((functions) => [...functions.values()]);
  return {
    helpers: records.flatMap(({ helpers = [] }) => helpers).length,
    types: records.flatMap(({ types = {} }) => Object.keys(types)).length,
    scopes: records.flatMap(({ scopes = {} }) => Object.values(scopes).flat()).length,
    present: records.flatMap(({ present = [] }) => present).length,
  };
}
