export const quizLimits = { bytes: 1024 * 1024, questions: 200, variants: 100, prose: 20_000, values: 60_000 } as const;
