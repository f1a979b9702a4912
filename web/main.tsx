import "./ui/tokens.css";
import "./ui/base.css";
import "./ui/controls.css";
import { render, type VNode } from "preact";
import { PAGE_LIST } from "./pages/pages.ts";
import { MessagePage, UnreachablePage } from "./ui/message_page.tsx";
import { Toasts } from "./ui/toast.tsx";

async function currentPage(): Promise<VNode> {
  for (const { path, load } of PAGE_LIST) {
    const match = path.exec(location.pathname);
    if (!match) continue;
    const Page = await load().then((module) => module.default, () => UnreachablePage);
    const embedded = location.pathname.startsWith("/embed/");
    return <Page id={match[1] ?? ""} fragment={location.hash.slice(1)} embedded={embedded} />;
  }
  return (
    <MessagePage title="There is no such page">
      <p>Check that the whole link was copied.</p>
    </MessagePage>
  );
}

// The fragment holds the key, so another fragment is another visit.
addEventListener("hashchange", () => location.reload());

render([await currentPage(), <Toasts key="toasts" />], document.getElementById("page")!);
