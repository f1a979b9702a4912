/** An encoding that a file may be in, with what text in it tends to look like. */
export interface CodePage {
  encoding: string;
  name: string;
  /** How well a text's characters beyond ASCII suit the languages that use it: about 1 a byte. */
  fit(text: string): number;
}

/** Of two that fit alike, the earlier is taken. */
export const CODE_PAGES: CodePage[] = [
  {
    encoding: "windows-1252",
    name: "Windows-1252 (Western)",
    fit: latin("àâçéèêëîïôùûœ äöüß áéíóúñü áâãàçéêíóôõú àèéìòù åäöé åæøé àçèéíïòóú"),
  },
  {
    encoding: "windows-1250",
    name: "Windows-1250 (Central European)",
    fit: latin("ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíľňóôšťúýž áéíóöőúüű čćđšž ăâîşţ"),
  },
  { encoding: "windows-1253", name: "Windows-1253 (Greek)", fit: alphabet("αάοόιίεέτσνηήυρπκμλς") },
  {
    encoding: "windows-1251",
    name: "Windows-1251 (Cyrillic)",
    fit: alphabet("оеаинтсрвлкмдпуяыі"),
  },
  { encoding: "windows-1254", name: "Windows-1254 (Turkish)", fit: latin("çğıöşü") },
  { encoding: "koi8-r", name: "KOI8-R (Russian)", fit: alphabet("оеаинтсрвлкмдпуяы") },
  {
    encoding: "gbk",
    name: "GBK (Simplified Chinese)",
    fit: eastAsian(
      "的一是不了在有个这为中和以可到要就出会也你对生能而子得于下自之过发后作里用行所然成方多如同当没起定分还进其些主样理本前开但因只从实文法语句式产表达数字符号串空终结非规则开始义二性左右递归题例项变量运算词名动加乘输入试测注释",
    ),
  },
  { encoding: "shift_jis", name: "Shift JIS (Japanese)", fit: japanese() },
  {
    encoding: "big5",
    name: "Big5 (Traditional Chinese)",
    fit: eastAsian(
      "的一是不了在有個這為中和以可到要就出會也你對生能而子得於下自之過發後作裡用行所然成方多如同當沒起定分還進其些主樣理本前開但因只從實文法語句式產表達數字符號串空終結非規則開始義二性左右遞迴題例項變量運算詞名動加乘輸入試測註解",
    ),
  },
  {
    encoding: "euc-kr",
    name: "EUC-KR (Korean)",
    fit: eastAsian(
      "이다는의에을를하가고지한로기서은사도리자시수어대인있아나정적해일부으들라만과상주제그것니문법식규칙생성호열언모항숫빈표현작단말비예명동장연산",
    ),
  },
  { encoding: "euc-jp", name: "EUC-JP (Japanese)", fit: japanese() },
  { encoding: "utf-8", name: "UTF-8, with damaged bytes", fit: (text) => 3 * count(text, SOUND) },
];

const SOUND = /[^\p{ASCII}\ufffd]/gu;
const BROKEN = /[\ufffd\x80-\x9f\p{Co}]/gu;
const ARROW_IN_PLACE = /^[^\n|→⇒]{0,40}[\p{L}\p{N}>'’＞][ \t\u3000]{0,20}[→⇒]/gmu;
const ALONE =
  /(?<=(?:[|｜→=:]|->)[ \t\u3000]{0,9})[^\p{ASCII}\s](?=[ \t\u3000]{0,9}(?:[|｜;.,<#/]|$))/gmu;

/** A short file says little about its language, so an arrow or an ε in its place counts for most. */
export function likelihood(text: string, { fit }: CodePage): number {
  const alone = text.match(ALONE) ?? [];
  const epsilons = alone.filter((sign) => /[ελ∈єЄ]/.test(sign)).length;
  // `å | ä | ö` would be `ε | δ | φ` in Greek.
  const emptyStrings = 2 * epsilons > alone.length ? epsilons : 0;
  return fit(text) + 10 * count(text, ARROW_IN_PLACE) + 6 * emptyStrings - 4 * count(text, BROKEN);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function wordsIn(text: string): string[] {
  return (text.match(/\p{L}+/gu) ?? []).filter((word) => /[^\p{ASCII}]/u.test(word));
}

/** Signs in the middle of words, and letters in the wrong place, are what a wrong guess makes. */
function oddities(text: string): number {
  return count(
    text,
    /(?<=\p{L})[^\p{ASCII}\p{L}\s’–—…“”«»€]|[^\p{ASCII}\p{L}\s‘’–—“”„«»¿¡](?=\p{L})/gu,
  ) +
    count(text, /\p{Ll}(?![A-Z])\p{Lu}|ς\p{L}|õ(?!e)/gu);
}

/** `languages` holds the accented letters of each. A text keeps to one, and has few in a word. */
function latin(languages: string): CodePage["fit"] {
  return (text) => {
    const words = wordsIn(text).join(" ").toLowerCase();
    const accented = words.match(SOUND) ?? [];
    const inOne = languages.split(" ").map((letters) =>
      accented.filter((letter) => letters.includes(letter)).length
    );
    const crowded = count(words, /(?<=[^\p{ASCII}]{2})[^\p{ASCII}]/gu);
    return 1.5 * Math.max(...inOne) - accented.length / 2 - 2 * (crowded + oddities(text));
  };
}

/** Its words hold no Latin letter, and are mostly made of the `common` ones. */
function alphabet(common: string): CodePage["fit"] {
  return (text) =>
    wordsIn(text).reduce((sum, word) => {
      if (/[A-Za-z]/.test(word)) return sum - count(word, SOUND);
      const known = [...word.toLowerCase()].filter((letter) => common.includes(letter)).length;
      const weight = word.length === 1 || word === word.toUpperCase() ? 0.6 : 1.3;
      return sum + weight * known;
    }, -2 * oddities(text));
}

function japanese(): CodePage["fit"] {
  return eastAsian(
    "のにはをたがでてとしれさいるすかなこもらりうまっんーンス文法式数字規則生成記号空列終端非開始言語項因子例問題名詞動曖昧定義演算",
  );
}

/** Nearly any two bytes are some ideograph, so only the `common` characters count for much. */
function eastAsian(common: string): CodePage["fit"] {
  return (text) =>
    (text.match(SOUND) ?? []).reduce((sum, sign) => {
      if (common.includes(sign)) return sum + 3;
      if (/[\u3000、。，：；（）｜＜＞→ελ]/.test(sign)) return sum + 2;
      if (/[\u3040-\u30ff\uac00-\ud7a3]/.test(sign)) return sum + 1;
      return sum + (/[\u4e00-\u9fff]/.test(sign) ? 0.7 : -1);
    }, -count(text, /(?<=[a-z])[\u3400-\ud7a3]|[\u3400-\ud7a3](?=[a-z])/g));
}
