import { createReadStream, statSync } from "node:fs";
import { DamagedBackup } from "../../shared/backup/damage.ts";
import { restoreBackup } from "../../shared/backup/restore.ts";
import { Refusal } from "../client.ts";
import { readMigrations } from "../migration-files.ts";
import { printable } from "../terminal.ts";
import { askAsOwner, endProgress, type OwnerOptions, ownerCommand, showProgress } from "../transfer.ts";

interface Options extends OwnerOptions {
  oldToken?: string;
  newLinks?: boolean;
}

const WAYS_ON = `Nothing was restored. Either:
  set TOLLENS_OLD_TOKEN to the token that opened /teach there (its secrets.json or your password manager has it), and everything will work; or
  pass --new-links, then hand out new links, and replace each integration's secret and the LTI key.`;

export const restoreCommand = ownerCommand("restore")
  .description("replace everything in a deployment that has no learners with a backup, or go on doing so")
  .argument("<file>", "a backup")
  .option("--old-token <token>", "the owner's token that the backup was taken with (default: TOLLENS_OLD_TOKEN)")
  .option("--new-links", "leave out the backup's secret, so that its links do not work")
  .action(async (file: string, { oldToken = process.env.TOLLENS_OLD_TOKEN, newLinks, ...options }: Options) => {
    if (!statSync(file).isFile()) throw new Error(`${file} is not a file.`);
    const given = { read: () => createReadStream(file, "utf8"), migrations: readMigrations(), oldToken, newLinks };
    try {
      const at = await restoreBackup(askAsOwner(options), given, showProgress("Restoring")).finally(endProgress);
      console.log(`Restored ${options.url} to how it was at ${at.toISOString()}.`);
    } catch (error) {
      if (!(error instanceof DamagedBackup || (error instanceof Refusal && error.status === 409))) throw error;
      console.error(printable(`${file} was refused. ${error.message}`));
      if (error instanceof Refusal && error.code === "other-secret") console.error(WAYS_ON);
      process.exitCode = 1;
    }
  });
