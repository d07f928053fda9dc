/** The words of signing in, tokens and the audit trail. */
import { inLanguage } from "../language.js";
import { pt } from "./text.pt.js";

export const en = {
  title: "Access",
  adminsOnly: "This page is for administrators.",
  readOnly: "Your role lets you read. Changing models and starting studies needs an editor.",
  roles: { none: "No role", viewer: "Viewer", editor: "Editor", admin: "Administrator" },
  local: "This machine",
  signIn: {
    title: "Sign in to GridRisk",
    provider: "Sign in with your organisation's account",
    token: "Token",
    orToken: "Or with a token",
    submit: "Sign in",
    out: "Sign out",
    badToken: "This token is wrong, expired or revoked.",
    ended: "Your session has ended. Sign in again.",
    failed: "Signing in failed. Try again. The gateway's log has the cause.",
    noRole: "Your account has no role in GridRisk",
    noRoleHint: "Ask an administrator for one, then sign out and in again.",
    until: (/** @type {string} */ end) => `The token expires on ${end}`,
  },
  tokens: {
    title: "API tokens",
    note: "For scripts and other systems, which send one in the header Authorization: Bearer.",
    off: "Sign-in is off, so programs on this machine need no token.",
    name: "Name",
    role: "Role",
    life: "Valid for",
    days: (/** @type {number} */ days) => `${days} days`,
    create: "Make a token",
    made: (/** @type {string} */ name) => `Copy the token of ${name} now. It is not shown again.`,
    created: "Made",
    createdBy: "By",
    expires: "Expires",
    expired: "Expired",
    actions: "Actions",
    revoke: "Revoke",
    confirmRevoke: (/** @type {string} */ name) =>
      `Revoke ${name}? Whatever uses it loses its access at once.`,
  },
  audit: {
    title: "Audit trail",
    at: "When",
    author: "Author",
    action: "Action",
    model: "Model",
    version: "Version",
    detail: "Detail",
    from: "From",
    to: "To",
    any: "Any",
    none: "No change matches.",
    newest: "Newest",
    older: "Older",
    more: (/** @type {string} */ rows) => `and ${rows} more`,
    /** @type {Record<string, string | undefined>} */
    actions: {
      "model.stored": "Stored a model",
      "model.changed": "Changed a model",
      "model.deleted": "Deleted a model",
      "edits.held": "Sent edits that were held",
      "edits.mended": "Mended held edits",
      "edits.discarded": "Discarded held edits",
      "gis.linked": "Linked a GIS",
      "gis.unlinked": "Unlinked a GIS",
      "limit.set": "Set a limit",
      "limit.deleted": "Deleted a limit",
      "study.started": "Started a study",
      "study.cancelled": "Cancelled a study",
      "deadLetter.replayed": "Replayed a dead letter",
      "token.created": "Made a token",
      "token.revoked": "Revoked a token",
    },
  },
};

export const text = inLanguage({ en, pt });

/** @param {{id: string, name: string}} author */
export const authorName = ({ id, name }) => (id === "local" ? text.local : name);
