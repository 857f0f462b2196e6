package io.graphtool.core.internal.generate;

/**
 * The pixels of a grey picture, each joined to its neighbours by one more than their difference.
 * Shaded discs of all sizes hide each other (the "dead leaves" model of photographs). Some are
 * smooth and some rough, and the camera adds blur and noise.
 */
final class PixelGrid {
  private static final int WHITE = 255;
  private static final int MIN_RADIUS = 4;
  private static final int LAYERS_PER_RADIUS = 6;
  private static final int SENSOR_NOISE = 4;

  private final int width;
  private final int height;
  private final int[] pixels;

  PixelGrid(int width, SplitMix random) {
    this.width = width;
    height = Math.max(2, width * 3 / 4);
    int[] scene = new int[width * height];
    paintDisc(scene, 2 * width, random);
    // Each halving of the radius has four times the discs, so that every scale covers the same
    // area.
    for (int layer = 0; layer < LAYERS_PER_RADIUS; layer++) {
      for (int radius = width / 8, discs = 1; radius >= MIN_RADIUS; radius /= 2, discs *= 4) {
        for (int disc = 0; disc < discs; disc++) {
          paintDisc(scene, radius / 2 + random.below(radius), random);
        }
      }
    }
    pixels = photograph(scene, random);
  }

  /** Emits the edges along the rows and then those along the columns; returns the pixel count. */
  int emit(ArcSink sink) {
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      if (pixel % width < width - 1) {
        sink.arc(pixel, pixel + 1, 1 + Math.abs(pixels[pixel] - pixels[pixel + 1]));
      }
    }
    for (int pixel = 0; pixel + width < pixels.length; pixel++) {
      sink.arc(pixel, pixel + width, 1 + Math.abs(pixels[pixel] - pixels[pixel + width]));
    }
    return pixels.length;
  }

  private void paintDisc(int[] scene, int radius, SplitMix random) {
    int centreX = random.below(width);
    int centreY = random.below(height);
    int grey = random.below(WHITE + 1);
    int shadeX = random.bell(64);
    int shadeY = random.bell(64);
    int roughness = 1 << random.below(7);
    for (int y = Math.max(0, centreY - radius); y < Math.min(height, centreY + radius); y++) {
      for (int x = Math.max(0, centreX - radius); x < Math.min(width, centreX + radius); x++) {
        int dx = x - centreX;
        int dy = y - centreY;
        if (dx * dx + dy * dy < (long) radius * radius) {
          scene[y * width + x] =
              grey + (shadeX * dx + shadeY * dy) / radius + random.bell(roughness);
        }
      }
    }
  }

  private int[] photograph(int[] scene, SplitMix random) {
    int[] picture = new int[scene.length];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int around =
            at(scene, x - 1, y) + at(scene, x + 1, y) + at(scene, x, y - 1) + at(scene, x, y + 1);
        int exposed = (2 * at(scene, x, y) + around) / 6 + random.bell(SENSOR_NOISE);
        picture[y * width + x] = clamp(exposed, WHITE);
      }
    }
    return picture;
  }

  private int at(int[] scene, int x, int y) {
    return scene[clamp(y, height - 1) * width + clamp(x, width - 1)];
  }

  private static int clamp(int value, int max) {
    return Math.max(0, Math.min(value, max));
  }
}
