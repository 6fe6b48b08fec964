import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Command } from "commander";
import { apiOf, ask, type Deployment, Refusal, siteAddress } from "../../cli/client.ts";
import { publishChanged } from "../../cli/publishing.ts";
import { keyOf, printFaults, readQuizFiles } from "../../cli/quiz-files.ts";
import { keptSecret, makeDataFolder, readRecord } from "../../cli/records.ts";
import { describeError } from "../../cli/wording.ts";
import { ensureLtiKey } from "../../shared/lti-key.ts";
import { count } from "../../shared/wording.ts";
import { deployedSecrets, deployFromBuild, isWorkersBuild, prepareDatabase, rehearse, upload } from "./cloudflare.ts";

const OWNER = "TOLLENS_OWNER_TOKEN";

/** A new workers.dev address, or a new secret, takes a while to spread. */
async function waitFor(deployment: Deployment, isTokenNew: boolean): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return void (await ask(deployment, "GET", "/api/lti"));
    } catch (error) {
      const isWrongToken = error instanceof Refusal && error.status === 401 && !isTokenNew;
      if (isWrongToken || tries === 36) throw new Error(`${describeError(error)} No quiz was published. Deploy again.`);
      if (tries === 1) console.log(`Waiting up to three minutes for ${deployment.url}…`);
      await setTimeout(5000);
    }
  }
}

async function deploy(folder: string, options: { dryRun?: boolean; url?: string; data: string }): Promise<void> {
  const files = readQuizFiles([folder]);
  const faulty = files.filter((file) => !keyOf(file));
  for (const file of faulty) printFaults(file);
  if (faulty.length > 0) throw new Error("Nothing was deployed.");
  if (options.dryRun) {
    rehearse();
    console.log(`\nA real run would make the database and secrets if they are missing, migrate, upload, and publish`);
    return console.log(
      `whichever of the ${count(files.filter(({ quiz }) => quiz).length, "quiz", "quizzes")} changed. Nothing was sent to Cloudflare.`,
    );
  }
  if (isWorkersBuild()) {
    deployFromBuild();
    return console.log(`\nOpen /teach/ at the address above, and sign in with the Worker's secret ${OWNER}.`);
  }

  prepareDatabase();
  const present = deployedSecrets();
  const missing = [OWNER, "TOLLENS_SECRET"].filter((name) => !present.includes(name));
  makeDataFolder(options.data);
  const kept = join(options.data, "secrets.json");
  // Each is on disk before it is uploaded, since Cloudflare never shows a secret again.
  const secrets = Object.fromEntries(
    missing.map((name) => [name, process.env[name]?.trim() || keptSecret(kept, name)]),
  );
  const reported = upload(secrets);

  const [url, token] = [options.url ?? reported, process.env[OWNER]?.trim() || readRecord(kept)[OWNER]];
  if (!url)
    throw new Error("The Worker is deployed, but has no address. Deploy again with --url to publish the quizzes.");
  if (!token) throw new Error(`The Worker is deployed. To publish the quizzes too, set ${OWNER} and deploy again.`);
  await waitFor({ url, token }, missing.includes(OWNER));
  await ensureLtiKey(apiOf({ url, token }));
  if (!(await publishChanged({ url, token }, files, join(options.data, "published.json")))) process.exitCode = 1;
  console.log(`\nTollens is running at ${url}`);
  // A build log is no place for the token.
  if (process.stdout.isTTY)
    console.log(`Instructor's link (keep it private): ${url}/teach/#token=${encodeURIComponent(token)}`);
  if (readRecord(kept).TOLLENS_SECRET)
    console.log(`The secrets are in ${kept}. Keep a copy: they cannot be read back.`);
}

await new Command("npm run deploy --")
  .description("Deploys Tollens to your Cloudflare account. It is safe to run again.")
  .argument("[folder]", "the quizzes to publish", "quizzes")
  .option("--dry-run", "check everything that can be checked without an account, and send nothing")
  .option("--url <url>", "the site's address, if not the one that wrangler reports", siteAddress)
  .option("--data <folder>", "where the deployment's secrets are kept", ".tollens-deploy")
  // npm keeps the flag for itself if it is given before "--".
  .action((folder, options) => deploy(folder, { dryRun: process.env.npm_config_dry_run === "true", ...options }))
  .parseAsync()
  .catch((error) => {
    console.error(describeError(error));
    process.exitCode = 1;
  });
