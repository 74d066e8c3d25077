import { cpSync } from "node:fs";
import { PROJECT, repository } from "./sandbox.js";

/** npm with no registry, and with a cache of the test's own. */
export function npmEnv(dir) {
  return { HOME: dir.path, npm_config_offline: "true", npm_config_update_notifier: "false" };
}

/** A repository of the built project, without the development packages, which need a registry. */
export function releasedProject(atEnd) {
  const repo = repository(undefined, atEnd);
  for (const part of ["dist", "hooks", "package.json", ".pre-commit-hooks.yaml"]) {
    cpSync(`${PROJECT}/${part}`, repo.at(part), { recursive: true });
  }
  const manifest = { ...JSON.parse(repo.read("package.json")), devDependencies: {} };
  repo.commit({ "package.json": JSON.stringify(manifest) });
  return repo;
}
