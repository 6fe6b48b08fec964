import type { Status } from "../../../../worker/api.ts";
import { useReturn } from "../../controls/events.ts";
import { Moment } from "../../controls/Moment.tsx";
import { useApi } from "../client.ts";
import { Tag } from "../parts/facts.tsx";
import { Loaded, useLoad } from "../parts/load.tsx";
import { Heading } from "../parts/navigation.tsx";
import { hrefTo } from "../route.ts";
import { BackupButton } from "./BackupButton.tsx";
import { CourseCodes } from "./CourseCodes.tsx";
import { asCount, asMegabytes, Gauge } from "./Gauge.tsx";
import { OpenQuizzes } from "./OpenQuizzes.tsx";

const counted = (count: number): string => (count < 1000 ? String(count) : `${asCount(count)} or more`);

function Health({ status: { sweep, deliveries, database, backedUpAt } }: { status: Status }) {
  return (
    <dl>
      <div>
        <dt>Last sweep</dt>
        <dd>
          {sweep.succeededAt ? <Moment at={sweep.succeededAt} /> : "None yet"}
          {sweep.isOverdue && sweep.succeededAt && <Tag tone="caution">Overdue</Tag>}
          {sweep.isOverdue && (
            <p class="note">
              It should run every minute, and send the scores that are waiting. If this lasts, look at the Worker's cron
              trigger and logs.
            </p>
          )}
        </dd>
      </div>
      <div>
        <dt>Scores to deliver</dt>
        <dd>
          <span>{counted(deliveries.waiting)} waiting</span>
          {deliveries.failed > 0 && (
            <a href={hrefTo("connections", "deliveries")}>{counted(deliveries.failed)} failed</a>
          )}
        </dd>
      </div>
      <Gauge name="Database" of={database} unit={asMegabytes} />
      <div>
        <dt>Last backup</dt>
        <dd>{backedUpAt ? <Moment at={backedUpAt} /> : "None yet"}</dd>
      </div>
    </dl>
  );
}

export function StatusPage() {
  const api = useApi();
  const load = useLoad(() => api.get<Status>("/api/status"));
  useReturn(load.reload);
  return (
    <div class="column site-status">
      <Heading>Status</Heading>
      <Loaded from={load}>
        {(status) => (
          <>
            {status.spent && <p class="notice wrong">{status.spent} Meanwhile no answer is taken.</p>}
            <Health status={status} />
            <BackupButton onSaved={load.reload} />
            <h2>Today, on the free plan</h2>
            <p class="note">
              An estimate since midnight UTC, which runs low. The limits are shared by the whole Cloudflare account, and
              its dashboard has the true figures.
            </p>
            <dl>
              <Gauge name="Requests" of={status.today.requests} unit={asCount} />
              <Gauge name="Rows read" of={status.today.rowsRead} unit={asCount} />
              <Gauge name="Rows written" of={status.today.rowsWritten} unit={asCount} />
            </dl>
            <OpenQuizzes room={status.openQuizzes} onChange={load.reload} />
            <CourseCodes courses={status.courses} onChange={load.reload} />
          </>
        )}
      </Loaded>
    </div>
  );
}
