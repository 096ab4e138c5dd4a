import { existsSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { type Application, Renderer, type RendererEvent } from "typedoc";

/** Listeners of a lower priority run later. */
const AFTER_MEDIA_IS_COPIED = -100;

/**
 * Makes the site work with no server. From the file system a browser lists a folder instead of opening its
 * index page, and takes a `.ts` file for a video to download.
 */
export function suitFileUrls({ renderer }: Application): void {
  renderer.on(Renderer.EVENT_END_PAGE, (page) => {
    page.contents = page.contents
      ?.replace(/href="((?:\.\.?\/)+)(?=["#])/g, 'href="$1index.html')
      .replace(/(href="(?:\.\.\/)*media\/[^"]+\.ts)"/g, '$1.txt"');
  });
  renderer.on(Renderer.EVENT_END, renameExamples, AFTER_MEDIA_IS_COPIED);
}

function renameExamples({ outputDirectory }: RendererEvent): void {
  const media = join(outputDirectory, "media");
  for (const file of existsSync(media) ? readdirSync(media) : []) {
    if (file.endsWith(".ts")) renameSync(join(media, file), join(media, `${file}.txt`));
  }
}
