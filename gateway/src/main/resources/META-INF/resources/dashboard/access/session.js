/** Who is signed in. That is fixed while the page is open: any change loads the page again. */
import { read, send } from "../api.js";

/**
 * @typedef {"none" | "viewer" | "editor" | "admin"} Role
 * @typedef {{id: string, name: string, role: Role, expiresAt: string | null}} Caller
 * @typedef {{signIn: "off" | "token" | "provider", caller?: Caller}} Session
 */

const URL_OF_SESSION = "/api/session";
const ROLES = ["none", "viewer", "editor", "admin"];
const PAGE_BEFORE = "gridrisk.page";

/** @type {Session | undefined} undefined until it is read */
export let session;

/** @type {string | null} "ended" or "failed", if that is why the page was loaded */
export let mishap = null;

/** @param {Role} role */
export const may = (role) => ROLES.indexOf(session?.caller?.role ?? "none") >= ROLES.indexOf(role);

/** Whether the controls that change or start something are disabled. */
export const readOnly = () => !may("editor");

export async function readSession() {
  session = await read(URL_OF_SESSION);
  const address = new URL(location.href);
  mishap = address.searchParams.get("signIn");
  address.searchParams.delete("signIn");
  history.replaceState(null, "", withStorage(takePageBefore) ?? address);
}

/** Takes the figures off the screen, if the session is really over. */
export async function checkSession() {
  /** @type {Session | undefined} */
  const now = await read(URL_OF_SESSION).catch(() => undefined);
  if (!now || now.caller || !session?.caller) return;
  const address = new URL(location.href);
  address.searchParams.set("signIn", "ended");
  location.replace(address);
}

export function signInAtProvider() {
  withStorage(() => sessionStorage.setItem(PAGE_BEFORE, location.href));
  location.assign("/sign-in");
}

/** @param {string} token */
export async function signInWithToken(token) {
  const Authorization = `Bearer ${token.trim().replace(/[^!-~]/g, "?")}`;
  await send("POST", URL_OF_SESSION, undefined, { Authorization });
  location.reload();
}

export async function signOut() {
  location.assign((await send("DELETE", URL_OF_SESSION)).next);
}

function takePageBefore() {
  const page = sessionStorage.getItem(PAGE_BEFORE);
  sessionStorage.removeItem(PAGE_BEFORE);
  return page;
}

/** @type {<Value>(use: () => Value) => Value | undefined} */
function withStorage(use) {
  try {
    return use();
  } catch {
    // A browser that blocks site data throws at any use of its storage.
    return undefined;
  }
}
