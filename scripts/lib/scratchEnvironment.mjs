// A hook or an editor sets these to point git at one repository, which here would be the checkout.
const REPOSITORY_VARIABLE =
  /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NAMESPACE|PREFIX)$/;

/** @returns {NodeJS.ProcessEnv} The environment for anything that runs in a scratch repository. */
export function scratchEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLE.test(name)));
}
