import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { Refusal } from "../../engine/answers/export/latex.ts";
import type { Picture } from "../../engine/answers/export/svg.ts";
import type { Answer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { CopyButton } from "../../ui/copy.tsx";
import { download } from "../../ui/download.ts";
import { toast } from "../../ui/toast.tsx";

/** Pixels for each of the SVG's: sharp in print at best, and just readable at least. */
const SCALE = { best: 3, least: 0.5 };

/** The largest canvas that every browser makes. */
const CANVAS = { side: 16_384, area: 4096 * 4096 };

async function pngOf(source: string, width: number, height: number): Promise<Blob> {
  const image = Object.assign(new Image(), { src: source });
  await image.decode();
  const canvas = new OffscreenCanvas(Math.floor(width), Math.floor(height));
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return await canvas.convertToBlob({ type: "image/png" });
}

interface PictureOutputProps {
  picture: Picture;
  format: "svg" | "png";
  /** Of the file, without its ending. */
  name: string;
  isCurrent: boolean;
}

export function PictureAnswer(
  { answer, ...rest }: Pick<PictureOutputProps, "format" | "name"> & {
    answer: Answer<Picture | Refusal, unknown>;
  },
): VNode {
  return (
    <AnswerView answer={answer}>
      {(picture) =>
        "refusal" in picture
          ? <p class="note">{picture.refusal}</p>
          : <PictureOutput picture={picture} isCurrent={answer.isCurrent} {...rest} />}
    </AnswerView>
  );
}

function PictureOutput({ picture, format, name, isCurrent }: PictureOutputProps): VNode {
  const { svg, title, width, height, rootX } = picture;
  const source = useMemo(() => `data:image/svg+xml,${encodeURIComponent(svg)}`, [svg]);
  const scale = Math.min(
    SCALE.best,
    CANVAS.side / Math.max(width, height),
    Math.sqrt(CANVAS.area / (width * height)),
  );
  const png = () => pngOf(source, width * scale, height * scale);

  const preview = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = preview.current!;
    box.scrollTo(box.scrollWidth * rootX / width - box.clientWidth / 2, 0);
  }, [svg]);

  function savePng(): void {
    png().then(
      (blob) => download(`${name}.png`, blob, blob.type),
      () => toast("This browser cannot make the PNG. Take the SVG instead."),
    );
  }

  async function copyPng(): Promise<void> {
    try {
      await navigator.clipboard.write([new ClipboardItem({ "image/png": png() })]);
      toast("Copied the picture.");
    } catch {
      toast("A picture cannot be copied here. Download it instead.");
    }
  }

  return (
    <>
      {format === "svg"
        ? (
          <fieldset class="row export-actions" disabled={!isCurrent}>
            <CopyButton text={svg} what="SVG" />
            <Button onClick={() => download(`${name}.svg`, svg, "image/svg+xml")}>
              Download {name}.svg
            </Button>
          </fieldset>
        )
        : scale >= SCALE.least
        ? (
          <fieldset class="row export-actions" disabled={!isCurrent}>
            <Button onClick={copyPng}>Copy picture</Button>
            <Button onClick={savePng}>Download {name}.png</Button>
            <span class="muted small">
              {Math.floor(width * scale)} × {Math.floor(height * scale)} pixels
            </span>
          </fieldset>
        )
        : <p class="note">This is too large to be read in a PNG. Take the SVG instead.</p>}
      <div
        class="export-preview picture"
        ref={preview}
        tabIndex={0}
        role="group"
        aria-label="Preview"
      >
        <img
          src={source}
          alt={`${title}, as it is exported`}
          width={width}
          height={height}
          style={{ minWidth: `${width * SCALE.least}px` }}
        />
      </div>
    </>
  );
}
