/** The card that signs a user in, and the header's word on who is. */
import { html, nothing } from "lit";
import { Action } from "../action.js";
import { moment } from "../format.js";
import { notice } from "../widgets.js";
import { mishap, session, signInAtProvider, signInWithToken, signOut } from "./session.js";
import { text } from "./text.js";

const words = text.signIn;

class SignIn extends Action {
  /** @override */
  render() {
    if (session?.caller) {
      return html`<section class="card empty">
        <h1>${words.noRole}</h1>
        <p>${words.noRoleHint}</p>
      </section>`;
    }
    const hasProvider = session?.signIn === "provider";
    return html`<section class="card sign-in">
      <h1>${words.title}</h1>
      ${mishap === "ended" || mishap === "failed" ? notice("warning", words[mishap]) : nothing}
      ${
        hasProvider
          ? html`<button class="button primary" name="provider" @click=${signInAtProvider}>
              ${words.provider}
            </button>`
          : nothing
      }
      <form @submit=${this.#submit}>
        <label
          >${hasProvider ? words.orToken : words.token}
          <input type="password" name="token" autocomplete="off" required
        /></label>
        <button class="button ${hasProvider ? "" : "primary"}" ?disabled=${this.busy}>
          ${words.submit}
        </button>
      </form>
      ${this.refusal}
    </section>`;
  }

  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  #submit(event) {
    event.preventDefault();
    const token = String(new FormData(event.target).get("token"));
    this.attempt(() =>
      signInWithToken(token).catch((error) => {
        if (error.status === 401) error.message = words.badToken;
        throw error;
      }),
    );
  }
}

class WhoAmI extends Action {
  /** @override */
  render() {
    const caller = session?.signIn === "off" ? undefined : session?.caller;
    if (!caller) return nothing;
    // A provider's token is renewed, so its end is not the session's.
    const end = caller.id.startsWith("token:") && caller.expiresAt;
    const hints = [end && words.until(moment(end)), caller.role === "viewer" && text.readOnly];
    return html`<span class="caller" title=${hints.filter(Boolean).join("\n")}>
        <b>${caller.name}</b> <small>${text.roles[caller.role]}</small>
      </span>
      <button class="button" name="sign-out" @click=${() => this.attempt(signOut)}>
        ${words.out}
      </button>
      ${this.refusal}`;
  }
}

customElements.define("gr-sign-in", SignIn);
customElements.define("gr-who-am-i", WhoAmI);
