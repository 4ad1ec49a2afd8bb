import { graphql } from "graphql";
import { graphqlSchema } from "./description.js";
import { BOT, Refusal } from "./pull-request.js";

const REPO = "/repos/{owner}/{repo}";
const NOT_ACCESSIBLE = "Resource not accessible by integration";

function found(value) {
  if (value === undefined) throw new Refusal(404, "Not Found");
  return value;
}

function orNotFound(read) {
  try {
    return read();
  } catch {
    return found(undefined);
  }
}

const byId = (list, { comment_id }) => found(list.find(({ id }) => id === Number(comment_id)));

function checkLength(body) {
  if (Buffer.byteLength(body) > 65_536)
    throw new Refusal(422, "Validation Failed", {
      errors: [{ code: "custom", message: "Body is too long (maximum is 65536 characters)" }],
    });
  return body;
}

/** Each handler gets the pull request and the request, and gives the reply's body; a list is paged. */
export const ROUTES = {
  [`GET ${REPO}/pulls/{pull_number}`]: (pull) => ({ number: 1, head: { sha: pull.head } }),
  [`GET ${REPO}/pulls/{pull_number}/files`]: (pull) => pull.files().slice(0, 3000),
  [`GET ${REPO}/compare/{basehead}`]: (pull, { params }) =>
    orNotFound(() => {
      const [base, head] = params.basehead.split("...");
      return {
        merge_base_commit: { sha: pull.repository.git("merge-base", base, head) },
        files: pull.files(head, base).slice(0, 300),
      };
    }),
  [`GET ${REPO}/commits`]: ({ repository }, { query }) =>
    orNotFound(() => repository.git("rev-list", query.get("sha")).split("\n")).map((sha) => ({ sha })),
  [`GET ${REPO}/git/commits/{commit_sha}`]: ({ repository }, { params }) =>
    orNotFound(() => ({
      parents: repository
        .git("rev-parse", `${params.commit_sha}^@`)
        .split("\n")
        .map((sha) => ({ sha })),
    })),
  [`GET ${REPO}/git/trees/{tree_sha}`]: ({ repository, mostTreeEntries }, { params, query }) => {
    const depth = query.has("recursive") ? ["-r", "-t"] : [];
    const entries = orNotFound(() => repository.git("ls-tree", ...depth, "-z", params.tree_sha))
      .split("\0")
      .filter(Boolean);
    return {
      truncated: entries.length > mostTreeEntries,
      tree: entries
        .slice(0, mostTreeEntries)
        .map((entry) => /^(?<mode>\d+) (?<type>\w+) (?<sha>\w+)\t(?<path>.*)$/s.exec(entry).groups),
    };
  },
  [`GET ${REPO}/git/blobs/{file_sha}`]: ({ repository }, { params }) =>
    orNotFound(() => ({
      encoding: "base64",
      content: repository.gitBytes("cat-file", "blob", params.file_sha).toString("base64"),
    })),
  [`GET ${REPO}/contents/{path}`]: ({ repository }, { params, query }) =>
    orNotFound(() => {
      const sha = repository.git("rev-parse", `${query.get("ref")}:${params.path}`);
      const bytes = repository.gitBytes("cat-file", "blob", sha);
      return {
        type: "file",
        sha,
        ...(bytes.length > 2 ** 20
          ? { encoding: "none", content: "" }
          : { encoding: "base64", content: bytes.toString("base64") }),
      };
    }),

  [`GET ${REPO}/pulls/{pull_number}/comments`]: (pull) => pull.currentComments(),
  [`GET ${REPO}/pulls/{pull_number}/reviews`]: (pull) =>
    pull.reviews.map(({ body }, index) => ({ id: index + 1, body, user: BOT })),
  [`PUT ${REPO}/pulls/{pull_number}/reviews/{review_id}`]: (pull, { params, body }) =>
    Object.assign(found(pull.reviews[params.review_id - 1]), body),
  [`POST ${REPO}/pulls/{pull_number}/reviews`]: (pull, { body }) => {
    const { commit_id = pull.head, comments = [] } = body;
    const objection =
      body.event === "COMMENT" && !body.body ? "Body is required" : pull.objectionTo(commit_id, comments);
    if (objection) throw new Refusal(422, "Unprocessable Entity", { errors: [objection] });
    // Without an event the review stays pending, and nobody sees its comments.
    if (body.event) for (const comment of comments) pull.addComment(comment, commit_id);
    pull.reviews.push({ body: body.body, event: body.event, commit_id });
    return { id: pull.reviews.length };
  },
  [`POST ${REPO}/pulls/{pull_number}/comments`]: (pull, { body }) => {
    const message = pull.objectionTo(body.commit_id, [body]);
    if (message)
      throw new Refusal(422, "Validation Failed", {
        errors: [{ resource: "PullRequestReviewComment", code: "custom", message }],
      });
    return pull.addComment(body, body.commit_id);
  },
  [`PATCH ${REPO}/pulls/comments/{comment_id}`]: (pull, { params, body }) =>
    Object.assign(byId(pull.comments, params), { body: checkLength(body.body) }),
  [`DELETE ${REPO}/pulls/comments/{comment_id}`]: (pull, { params }) =>
    void pull.comments.splice(pull.comments.indexOf(byId(pull.comments, params)), 1),

  [`GET ${REPO}/issues/{issue_number}/comments`]: (pull) => pull.issueComments,
  [`POST ${REPO}/issues/{issue_number}/comments`]: (pull, { body }) => pull.addIssueComment(checkLength(body.body)),
  [`PATCH ${REPO}/issues/comments/{comment_id}`]: (pull, { params, body }) =>
    Object.assign(byId(pull.issueComments, params), { body: checkLength(body.body) }),
  [`DELETE ${REPO}/issues/comments/{comment_id}`]: (pull, { params }) =>
    void pull.issueComments.splice(pull.issueComments.indexOf(byId(pull.issueComments, params)), 1),
};

export const refuseWrite = () =>
  new Refusal(403, NOT_ACCESSIBLE, { headers: { "x-accepted-github-permissions": "pull_requests=write" } });

export function answerGraphql(pull, { query, variables }, mayResolve) {
  const threads = pull.comments
    .filter((comment) => !comment.in_reply_to_id)
    .map(({ id }) => ({
      id: `thread-${id}`,
      isResolved: pull.resolved.has(`thread-${id}`),
      viewerCanResolve: mayResolve,
      comments: { nodes: [{ fullDatabaseId: String(id) }] },
    }));
  const rootValue = {
    viewer: { login: "github-actions" },
    repository: {
      object({ oid }) {
        const bytes = pull.blob(oid);
        return bytes && { __typename: "Blob", text: bytes.includes(0) ? null : bytes.toString("utf8", 0, 512 * 1024) };
      },
      pullRequest: { reviewThreads: { nodes: threads, pageInfo: { hasNextPage: false, endCursor: null } } },
    },
    resolveReviewThread({ input }) {
      if (!mayResolve) throw new Error(NOT_ACCESSIBLE);
      pull.resolved.add(input.threadId);
      return { thread: { id: input.threadId } };
    },
  };
  return graphql({ schema: graphqlSchema(), source: query, variableValues: variables, rootValue });
}
