/** The page's language. It is fixed while the page is open: choosing another loads the page again. */

/** Each language under its own name. */
export const languages = { en: "English", pt: "Português" };

/** @typedef {keyof typeof languages} Language */

const REMEMBERED = "gridrisk.language";

/**
 * The first of the wishes, such as "pt-BR", that the dashboard speaks.
 *
 * @type {(wishes: (string | null)[]) => Language}
 */
export const firstSpoken = (wishes) =>
  /** @type {Language | undefined} */ (
    wishes
      .map((tag) => tag?.split("-")[0].toLowerCase() ?? "")
      .find((code) => Object.hasOwn(languages, code))
  ) ?? "en";

function wishes() {
  if (typeof document === "undefined") return [];
  const inAddress = new URLSearchParams(location.search).get("lang");
  try {
    return [inAddress, localStorage.getItem(REMEMBERED), ...navigator.languages];
  } catch {
    // A browser that blocks site data throws at any use of its storage.
    return [inAddress, ...navigator.languages];
  }
}

export const language = firstSpoken(wishes());

export const locale = { en: "en", pt: "pt-BR" }[language];

/** @type {<Words>(words: Record<Language, Words>) => Words} */
export const inLanguage = (words) => words[language];

/** @param {string} code */
export function speak(code) {
  const address = new URL(location.href);
  address.searchParams.delete("lang");
  try {
    localStorage.setItem(REMEMBERED, code);
  } catch {
    address.searchParams.set("lang", code);
  }
  history.replaceState(null, "", address);
  location.reload();
}
