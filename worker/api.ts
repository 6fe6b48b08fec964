/** The types of the HTTP API. This is all that the site and the command may import from the Worker. */

import type * as z from "zod";
import type { progressSchema } from "./features/answers/schema.ts";
import type { examplesSchema, secretCheckSchema } from "./features/first-run/schema.ts";
import type { attemptsSchema, historySchema } from "./features/gradebook/schema.ts";
import type { withSecretSchema } from "./features/integrations/schema.ts";
import type { joinedSchema, learnerSchema } from "./features/learners/schema.ts";
import type { toolSchema } from "./features/lti/schema.ts";
import type { publicationSchema, quizViewSchema, sourceSchema } from "./features/quizzes/schema.ts";
import type { rosterSchema, rosterUploadSchema } from "./features/roster/schema.ts";
import type { deliveriesSchema } from "./records/shapes/delivery.ts";

export type { AnswerReply } from "./features/answers/schema.ts";
export type { CourseQuizzes, ListedCourse, SavedCourse, ShownCourse } from "./features/courses/schema.ts";
export type { Gradebook, Key } from "./features/gradebook/schema.ts";
export type { Home, JoinedCourse } from "./features/home/schema.ts";
export type {
  DeepLink,
  Invitation,
  LaunchStep,
  LtiSession,
  PlatformStorage,
  RosterStatus,
} from "./features/lti/schema.ts";
export type { Regrade } from "./features/regrade/schema.ts";
export type { CourseRoster, Gathered } from "./features/roster/schema.ts";
export type { Status } from "./features/status/schema.ts";
export type { TermGradebook } from "./features/term/schema.ts";
export type { Change, Log } from "./records/shapes/change.ts";
export type { Clock } from "./records/shapes/clock.ts";
export type { Delivery, Standing as ColumnStanding } from "./records/shapes/delivery.ts";
export type { Integration } from "./records/shapes/integration.ts";
export type { Platform } from "./records/shapes/lti.ts";
export type { Overview } from "./records/shapes/overview.ts";
export type { CourseQuiz, ListedQuiz, ListedVersion, LmsActivity } from "./records/shapes/quiz.ts";
export type { CourseRoom } from "./records/shapes/room.ts";
export type { Shares } from "./records/shapes/share.ts";
export type { Account, OfferedPost, StaffMember } from "./records/shapes/staff.ts";
export type { Statistics, Turnout } from "./records/shapes/statistics.ts";
export type { ShownStudent } from "./records/shapes/student.ts";
export type { TermQuiz, TermRow } from "./records/shapes/term.ts";
export type { Attempt, GradebookRow } from "./records/shapes/work.ts";

export type ServedQuiz = z.output<typeof quizViewSchema>;
export type Publication = z.output<typeof publicationSchema>;
export type QuizSource = z.output<typeof sourceSchema>;
export type Joined = z.output<typeof joinedSchema>;
export type OwnProgress = z.output<typeof progressSchema>;
export type Learner = z.output<typeof learnerSchema>;
export type Roster = z.output<typeof rosterSchema>;
export type RosterUpload = z.output<typeof rosterUploadSchema>;
export type LearnerHistory = z.output<typeof historySchema>;
export type Examples = z.output<typeof examplesSchema>;
export type SecretCheck = z.output<typeof secretCheckSchema>;
export type Attempts = z.output<typeof attemptsSchema>;
export type IntegrationWithSecret = z.output<typeof withSecretSchema>;
export type Deliveries = z.output<typeof deliveriesSchema>;
export type LtiTool = z.output<typeof toolSchema>;
