// Users' text as LaTeX. Every character is looked up, and none that is unknown is passed through,
// so the result is ASCII that holds no command, group, comment or alignment of the user's making.

function pairs(table: string): [string, string][] {
  return table.trim().split(/\s+/).map((entry) => [entry[0], entry.slice(1)]);
}

const MATH = new Map(pairs(String.raw`
  α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota
  κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau
  υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma
  Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H}
  Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N} Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
  ′{}' ″{}'' ‴{}''' ¬\neg ∧\wedge ∨\vee ⊕\oplus ⊗\otimes ×\times ÷\div ·\cdot ⋅\cdot ∘\circ •\bullet
  ±\pm −- ∗\ast ⋆\star ∪\cup ∩\cap ∖\setminus ∅\emptyset ∈\in ∉\notin ⊂\subset ⊃\supset ⊆\subseteq
  ⊇\supseteq ∀\forall ∃\exists ⊤\top ⊥\bot ⊢\vdash ⊣\dashv ⊨\models ≤\leq ≥\geq ≠\neq ≡\equiv
  ≈\approx ∼\sim ∞\infty √\surd ∂\partial ∇\nabla ∑\sum ∏\prod ∫\int →\rightarrow ←\leftarrow
  ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↑\uparrow ↓\downarrow ↦\mapsto
  ⟨\langle ⟩\rangle ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ∣\mid ∥\parallel ⊔\sqcup ⊓\sqcap ◇\diamond
  △\triangle ▷\triangleright ◁\triangleleft ♠\spadesuit ♣\clubsuit ♡\heartsuit ♢\diamondsuit
  ♯\sharp ♭\flat ℓ\ell ℵ\aleph †\dagger ‡\ddagger §\mathsection ¶\mathparagraph °{}^\circ …\ldots
  ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁺{}^+ ⁻{}^- ⁿ{}^n
  ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9
`));

/** The typewriter font has these, and the accents below, in every encoding. */
const LETTERS = new Map(pairs(String.raw`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ı\i`));
const ACCENTS = new Map([
  ["\u0300", "`"],
  ...pairs("\u0301' \u0302^ \u0303~ \u0304= \u0306u \u0308\" \u030ar \u030cv \u0327c \u0323d"),
]);

/** These are missing from the original encoding, or from its typewriter font. */
const T1_SIGNS = new Map(pairs(String.raw`
  ł\l Ł\L đ\dj Đ\DJ ð\dh Ð\DH þ\th Þ\TH ŋ\ng Ŋ\NG «\guillemotleft »\guillemotright
  ¡\textexclamdown ¿\textquestiondown £\textsterling €\texteuro ¥\textyen ¢\textcent
  ©\textcopyright ␣\textvisiblespace
`));
const T1_ACCENTS = new Map(pairs("\u0307. \u030bH \u0328k"));

const ROMAN_SIGNS = new Map(pairs(String.raw`
  “\textquotedblleft ”\textquotedblright ‘\textquoteleft ’\textquoteright –\textendash —\textemdash
`));

const MATH_ACCENTS = new Map(pairs(
  "\u0300grave \u0301acute \u0302hat \u0303tilde \u0304bar \u0307dot \u0308ddot \u030ccheck",
));

const UNKNOWN = String.raw`\fbox{\normalfont\tiny U+`;

type Face = "texttt" | "textit";

/** Whether some character had to be written as its number. */
export function hasUnknownCharacter(latex: string): boolean {
  return latex.includes(UNKNOWN);
}

export function codePointText(character: string): string {
  return character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
}

/** Text in a face. It can stand in text and in a formula. */
export function latexText(text: string, face: Face): string {
  const clusters = text.normalize("NFC").match(/\P{M}\p{M}{0,4}|\p{M}/gu) ?? [];
  return `\\${face}{${clusters.map((cluster) => clusterLatex(cluster, face)).join("")}}`;
}

function clusterLatex(cluster: string, face: Face): string {
  if (/^[ -~]$/.test(cluster)) return asciiLatex(cluster, face);
  if (MATH.has(cluster)) return `\\ensuremath{${MATH.get(cluster)}}`;
  if (ROMAN_SIGNS.has(cluster)) return `\\textrm{${ROMAN_SIGNS.get(cluster)}}`;
  return accented(cluster) ??
    [...cluster].map((character) => `${UNKNOWN}${codePointText(character)}}`).join("");
}

function asciiLatex(character: string, face: Face): string {
  if (/[A-Za-z0-9]/.test(character)) return character;
  if (character === " ") return "\\ ";
  if (character === "'") return "\\textquotesingle{}";
  if (character === "`") return "\\textasciigrave{}";
  if (/[#%&]/.test(character) && face === "texttt") return `\\${character}`;
  // The braces keep two from joining into a dash or a quotation mark.
  if (/[-,]/.test(character)) return `{${character}}`;
  if (character === "_" && face === "textit") return "\\_";
  // Only the typewriter font has all of ASCII in its place, whatever the encoding.
  const sign = /[()*+./:;=!?@[\]]/.test(character)
    ? character
    : `\\symbol{${character.charCodeAt(0)}}`;
  return face === "texttt" ? sign : `\\textup{\\texttt{${sign}}}`;
}

function accented(cluster: string): string | undefined {
  const [base, ...marks] = cluster.normalize("NFD");
  if (MATH.has(base) && marks.every((mark) => MATH_ACCENTS.has(mark))) {
    const formula = marks.reduce(
      (inner, mark) => `\\${MATH_ACCENTS.get(mark)}{${inner}}`,
      MATH.get(base)!,
    );
    return `\\ensuremath{${formula}}`;
  }
  let latex = /[A-Za-z]/.test(base) ? base : LETTERS.get(base) ?? T1_SIGNS.get(base);
  if (!latex) return;
  if (marks.length > 1) {
    // Accents in text do not stack, but those of a formula do.
    const above = marks.at(-1)!;
    const rest = accented(base + marks.slice(0, -1).join(""));
    if (!rest || !MATH_ACCENTS.has(above)) return;
    return `\\ensuremath{\\${MATH_ACCENTS.get(above)}{\\mbox{${rest}}}}`;
  }
  const [mark] = marks;
  if (mark) {
    const accent = ACCENTS.get(mark) ?? T1_ACCENTS.get(mark);
    if (!accent) return;
    latex = `\\${accent}{${/^[ij]$/.test(base) && !/[cdk]/.test(accent) ? `\\${base}` : latex}}`;
  }
  const needsT1 = T1_SIGNS.has(base) || T1_ACCENTS.has(mark);
  return needsT1 ? `{\\fontencoding{T1}\\selectfont${latex}}` : mark ? latex : `{${latex}}`;
}
