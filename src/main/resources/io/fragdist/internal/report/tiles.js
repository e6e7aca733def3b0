// The scan and its coloured fragments, cut into tiles at powers of two. A frame copies a few dozen
// tiles, so its cost does not depend on the number of fragments.

const TILE = 512;
const MOST_TILES = 160;

class Tiles {
  constructor(page, scan, fragments) {
    this.page = page;
    this.scan = scan;
    this.fragments = fragments;
    this.cache = new Map();
    this.ink = element("canvas", { width: TILE, height: TILE }).getContext("2d");
  }

  /** focus: the fragments that stand out, each with its colour. If there are any, the rest fade. */
  setLook(showScan, showColours, focus) {
    const key = [showScan, showColours, ...[...focus].map(([fragment, rgb]) => [fragment.id, rgb])].join(" ");
    if (key !== this.key) this.cache.clear();
    Object.assign(this, { key, showScan, showColours, focus });
  }

  draw(context, view) {
    const { width, height } = this.page;
    const device = context.getTransform();
    const shrink = Math.max(0, Math.floor(0.25 - Math.log2(device.a)));
    const span = TILE << shrink;
    const seen = view.visible;
    context.save();
    context.clip(new Path2D(`M0 0H${width}V${height}H0Z`));
    context.resetTransform();
    context.imageSmoothingEnabled = device.a < 3;
    // Edges are rounded to device pixels, or seams would show between the tiles.
    const deviceX = (x) => Math.round(device.a * x + device.e);
    const deviceY = (y) => Math.round(device.d * y + device.f);
    const first = (from) => Math.max(0, Math.floor(from / span)) * span;
    for (let y = first(seen.y); y < Math.min(height, seen.y + seen.height); y += span) {
      for (let x = first(seen.x); x < Math.min(width, seen.x + seen.width); x += span) {
        const [left, top] = [deviceX(x), deviceY(y)];
        context.drawImage(this.tile(x, y, shrink), left, top, deviceX(x + span) - left, deviceY(y + span) - top);
      }
    }
    context.restore();
  }

  tile(x, y, shrink) {
    const key = `${x} ${y} ${shrink}`;
    const tile = this.cache.get(key) ?? this.render({ x, y, width: TILE << shrink, height: TILE << shrink }, shrink);
    // A map keeps its order of insertion, so the first key is the least recently used.
    this.cache.delete(key);
    this.cache.set(key, tile);
    if (this.cache.size > MOST_TILES) this.cache.delete(this.cache.keys().next().value);
    return tile;
  }

  render(box, shrink) {
    const tile = element("canvas", { width: TILE, height: TILE });
    const context = tile.getContext("2d", { alpha: false });
    const overPaper = this.showScan && this.page.mode === "pieces";
    context.fillStyle = "#ffffff";
    context.fillRect(0, 0, TILE, TILE);
    if (this.showScan) {
      const scale = 2 ** -shrink;
      context.globalAlpha = overPaper || !this.showColours ? 1 : this.focus.size ? 0.15 : 0.4;
      context.imageSmoothingQuality = "high";
      context.drawImage(this.scan, -box.x * scale, -box.y * scale, this.page.width * scale, this.page.height * scale);
    }
    if (this.showColours || !this.showScan || this.focus.size) {
      this.ink.putImageData(this.paintFragments(box, shrink), 0, 0);
      context.globalAlpha = overPaper ? 0.35 : 1;
      context.drawImage(this.ink.canvas, 0, 0);
    }
    return tile;
  }

  /** Nothing where the scan is to show as it is. */
  colourOf(fragment) {
    if (this.focus.has(fragment)) return this.focus.get(fragment);
    if (this.showScan && (!this.showColours || (this.focus.size && this.page.mode === "pieces"))) return null;
    const rgb = this.showColours ? fragment.rgb : [0, 0, 0];
    return this.focus.size ? rgb.map((channel) => 255 - 0.35 * (255 - channel)) : rgb;
  }

  /** A tile pixel takes the colour of a fragment in it, and is as opaque as it is covered. */
  paintFragments(box, shrink) {
    const image = new ImageData(TILE, TILE);
    const pixels = new Uint32Array(image.data.buffer);
    const covered = new Uint32Array(TILE * TILE);
    for (const fragment of this.fragments) {
      const mask = fragment.mask;
      const colour = boxesMeet(mask, box) && this.colourOf(fragment);
      if (!colour) continue;
      const [packed] = new Uint32Array(Uint8Array.of(...colour, 0).buffer);
      const runs = mask.runs;
      for (let i = mask.firstRun(box.y); i < runs.length && runs[i] < box.y + box.height; i += 3) {
        const row = ((runs[i] - box.y) >> shrink) * TILE;
        const end = Math.min(box.width, runs[i + 2] - box.x);
        for (let x = Math.max(0, runs[i + 1] - box.x); x < end; ) {
          const column = x >> shrink;
          const stop = Math.min(end, (column + 1) << shrink);
          covered[row + column] += stop - x;
          pixels[row + column] = packed;
          x = stop;
        }
      }
    }
    const opacity = 255 / 4 ** shrink;
    for (let i = 0; i < covered.length; i++) image.data[4 * i + 3] = covered[i] * opacity;
    return image;
  }
}
