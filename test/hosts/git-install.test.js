import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { expectUsable } from "../consumer.js";
import { freshCopy, projectWith, run } from "../project.js";

test("an install from a git address runs in an empty project, and type-checks strictly", () => {
  const repository = freshCopy({ withDependencies: false });
  run(
    "git init -q && git add . && git -c user.name=test -c user.email=test@example.invalid commit -qm copy",
    repository,
  );
  expectUsable(projectWith(`git+${pathToFileURL(repository)}`));
});
