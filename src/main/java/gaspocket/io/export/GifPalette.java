package gaspocket.io.export;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One palette for a whole movie, by halving the widest group of colours until there are 256. ImageIO would choose a new
 * one for each frame, and the loop would flicker.
 */
final class GifPalette {
    private static final int BITS = 6;

    private final int[] counts = new int[1 << (3 * BITS)];
    /** A true colour from each cell, so that flat areas such as the white background stay exact. */
    private final int[] samples = new int[counts.length];

    private final short[] chosen = new short[counts.length];
    private int[] colors = {};

    private static int cell(int rgb) {
        return ((rgb >> 6) & 0x3f000) | ((rgb >> 4) & 0xfc0) | ((rgb >> 2) & 0x3f);
    }

    private static int channel(int rgb, int index) {
        return (rgb >> (8 * index)) & 0xff;
    }

    void learn(int[] pixels) {
        for (int rgb : pixels) {
            int cell = cell(rgb);
            if (counts[cell]++ == 0 || (rgb & 0xffffff) == 0xffffff) {
                samples[cell] = rgb;
            }
        }
    }

    /** Chooses the colours from the pixels counted so far. */
    IndexColorModel build() {
        PriorityQueue<Group> groups = new PriorityQueue<>(Comparator.comparingDouble(group -> -group.spread));
        groups.add(new Group(IntStream.range(0, counts.length)
                .filter(cell -> counts[cell] > 0)
                .boxed()
                .toList()));
        while (groups.size() < 256 && groups.element().cells.size() > 1) {
            Group widest = groups.remove();
            widest.cells.stream()
                    .collect(Collectors.partitioningBy(cell -> channel(samples[cell], widest.axis) > widest.middle))
                    .values()
                    .forEach(half -> groups.add(new Group(half)));
        }
        colors = groups.stream()
                .mapToInt(group -> samples[Collections.max(group.cells, Comparator.comparingInt(cell -> counts[cell]))])
                .toArray();
        Arrays.fill(chosen, (short) -1);
        return new IndexColorModel(8, 256, Arrays.copyOf(colors, 256), 0, false, -1, DataBuffer.TYPE_BYTE);
    }

    byte indexOf(int rgb) {
        int cell = cell(rgb);
        if (chosen[cell] < 0) {
            int least = Integer.MAX_VALUE;
            int wanted = counts[cell] > 0 ? samples[cell] : rgb;
            for (int i = 0; i < colors.length; i++) {
                int distance = 0;
                for (int c = 0; c < 3; c++) {
                    int gap = channel(wanted, c) - channel(colors[i], c);
                    distance += gap * gap;
                }
                if (distance < least) {
                    least = distance;
                    chosen[cell] = (short) i;
                }
            }
        }
        return (byte) chosen[cell];
    }

    /** Cells that would share one colour, and how much that would cost. */
    private final class Group {
        final List<Integer> cells;
        int axis;
        int middle;
        double spread;

        Group(List<Integer> cells) {
            this.cells = cells;
            double weight =
                    cells.stream().mapToDouble(cell -> Math.sqrt(counts[cell])).sum();
            for (int c = 0; c < 3; c++) {
                int index = c;
                IntSummaryStatistics range = cells.stream()
                        .mapToInt(cell -> channel(samples[cell], index))
                        .summaryStatistics();
                double cost = Math.pow(range.getMax() - range.getMin(), 2) * weight;
                if (cost > spread) {
                    spread = cost;
                    axis = c;
                    middle = (range.getMin() + range.getMax()) / 2;
                }
            }
        }
    }
}
