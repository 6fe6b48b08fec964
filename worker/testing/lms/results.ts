export const RESULT = "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly";

/** A mark that Tollens did not post, such as a teacher's or a restored one. The result's comment stays. */
export const giveMark = (lms, user, mark, column = "logic-101") =>
  lms.grades.set(`${column} ${user}`, {
    submissions: 0,
    time: 0,
    savedAt: 0,
    ...lms.grades.get(`${column} ${user}`),
    mark,
  });

/** A column's marks on the LMS's own scale of 10, two to a page, with Moodle's way of writing links. */
export function resultsOf(lms, request, column) {
  const url = new URL(request.url);
  const [only, from] = [url.searchParams.get("user_id"), Number(url.searchParams.get("from"))];
  const results = [...lms.grades].flatMap(([key, { mark, comment }]) => {
    const [[place, userId], [score, maximum]] = [key.split(" "), mark.split("/")];
    const resultScore = Number(((10 * score) / maximum).toFixed(2));
    return place === column && (only ?? userId) === userId ? [{ userId, resultScore, resultMaximum: 10, comment }] : [];
  });
  url.searchParams.set("from", String(from + 2));
  const next = lms.family === "moodle" ? url.href.replaceAll("&", "&amp;") : url.href;
  const headers = from + 2 < results.length ? { Link: `<${request.url}>; rel="first", <${next}>; rel="next"` } : {};
  return Response.json(results.slice(from, from + 2), { headers });
}
