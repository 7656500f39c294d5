package rectangularia.screenshots;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Saves a screenshot in few colours, since the pictures go into the jar. ImageIO's own palette would dither them. */
final class PalettePng {
    private static final int COLOURS = 128;

    private PalettePng() {}

    /** A colour of the screenshot, and the nearest to it in the palette so far. */
    private static final class Shade {
        int pixels;
        int nearest;
        long error = Integer.MAX_VALUE;
    }

    static void write(byte[] screenshot, Path file) throws IOException {
        BufferedImage full = ImageIO.read(new ByteArrayInputStream(screenshot));
        int width = full.getWidth();
        int height = full.getHeight();
        int[] pixels = full.getRGB(0, 0, width, height, null, 0, width);
        Map<Integer, Shade> shades = new TreeMap<>();
        for (int pixel : pixels) {
            shades.computeIfAbsent(pixel, colour -> new Shade()).pixels++;
        }
        int[] palette = choosePalette(shades);
        BufferedImage small = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
        int[] indexes =
                Arrays.stream(pixels).map(pixel -> shades.get(pixel).nearest).toArray();
        small.getRaster().setPixels(0, 0, width, height, indexes);
        save(small, file);
    }

    /** Keeps adding the colour that is worst served, counting all its pixels, so that flat areas stay exact. */
    private static int[] choosePalette(Map<Integer, Shade> shades) {
        int[] palette = new int[Math.min(COLOURS, shades.size())];
        Arrays.setAll(palette, index -> addWorstServed(shades, index));
        return palette;
    }

    private static int addWorstServed(Map<Integer, Shade> shades, int index) {
        int added = Collections.max(
                        shades.entrySet(),
                        Map.Entry.comparingByValue(Comparator.comparingLong(shade -> shade.pixels * shade.error)))
                .getKey();
        shades.forEach((colour, shade) -> {
            int error = squaredDistance(colour, added);
            if (error < shade.error) {
                shade.error = error;
                shade.nearest = index;
            }
        });
        return added;
    }

    private static int squaredDistance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((one >> shift) & 0xff) - ((other >> shift) & 0xff);
            sum += difference * difference;
        }
        return sum;
    }

    private static void save(BufferedImage image, Path file) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam tightest = writer.getDefaultWriteParam();
        tightest.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        tightest.setCompressionQuality(0);
        try (OutputStream bytes = Files.newOutputStream(file);
                ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), tightest);
        } finally {
            writer.dispose();
        }
    }
}
