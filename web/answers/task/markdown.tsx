// The tokens become elements here, and no text is ever parsed as HTML.
import type { Token, Tokens } from "marked";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import css from "./task.css" with { type: "text" };
import { adoptStyle } from "../../ui/adopt_style.ts";
import { type MathsToken, readTask, safeAddress, type TaskToken } from "./tokens.ts";
import { useModule } from "./use_module.ts";

adoptStyle(css);

export function Markdown({ text }: { text: string }): VNode {
  return useMemo(() => {
    try {
      return <div class="markdown">{all(readTask(text))}</div>;
    } catch {
      // Quotations and lists can be nested deeper than the call stack.
      return <div class="task-text">{text}</div>;
    }
  }, [text]);
}

function all(tokens: Token[] = []): ComponentChildren {
  return (tokens as TaskToken[]).map(one);
}

function one(token: TaskToken): ComponentChildren {
  switch (token.type) {
    case "space":
    case "def":
      return null;
    case "paragraph":
      return <p>{all(token.tokens)}</p>;
    case "heading":
      // A task stands under headings of the page's own, at whatever depth.
      return <p class="task-heading">{all(token.tokens)}</p>;
    case "blockquote":
      return <blockquote>{all(token.tokens)}</blockquote>;
    case "code":
      return <pre>{token.text}</pre>;
    case "hr":
      return <hr />;
    case "list": {
      const items = token.items.map(({ tokens }, at) => <li key={at}>{all(tokens)}</li>);
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>;
    }
    case "table":
      return <Table {...token} />;
    case "strong":
      return <strong>{all(token.tokens)}</strong>;
    case "em":
      return <em>{all(token.tokens)}</em>;
    case "del":
      return <del>{all(token.tokens)}</del>;
    case "codespan":
      return <code>{token.text}</code>;
    case "br":
      return <br />;
    case "link":
    case "image": {
      // An image is a link to it: fetching it would tell its host who reads the task.
      const href = safeAddress(token.href);
      const words = token.text ? all(token.tokens) : token.href;
      return href ? <a href={href} target="_blank" rel="noreferrer">{words}</a> : token.raw;
    }
    case "maths":
      return <Maths {...token} />;
    case "escape":
      return token.text;
    case "text":
      return token.tokens ? all(token.tokens) : withCharacters(token.raw);
    default:
      return token.raw;
  }
}

/** Reads `&epsilon;` and `&#949;`. The parser is given nothing but the reference itself. */
function withCharacters(text: string): string {
  return text.replace(
    /&#?\w{1,32};/g,
    (reference) =>
      new DOMParser().parseFromString(`.${reference}`, "text/html").body.innerText.slice(1),
  );
}

function Table({ header, rows }: Tokens.Table): VNode {
  return (
    <table class="table">
      <thead>
        <tr>{header.map(({ tokens }, at) => <th key={at} scope="col">{all(tokens)}</th>)}</tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>{cells.map(({ tokens }, at) => <td key={at}>{all(tokens)}</td>)}</tr>
        ))}
      </tbody>
    </table>
  );
}

const loadMaths = () => import("./maths.ts");

/** A formula stands as typed until it can be set, and for good if it cannot be read. */
function Maths({ raw, tex, isDisplayed }: MathsToken): VNode {
  const setMaths = useModule(loadMaths)?.setMaths;
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    host.current!.replaceChildren(setMaths?.(tex, isDisplayed) ?? raw);
  }, [raw, setMaths]);
  return <span class={isDisplayed ? "maths displayed" : "maths"} ref={host} />;
}
