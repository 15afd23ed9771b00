package gaspocket.io.data;

import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** One sweep, written in seeded random layouts. Each is read right or refused, and few are refused. */
class RandomLayoutTest {
    private static final int POINTS = 14;
    private static final int LAYOUTS = 600;

    private record Written(String name, String unit, IntFunction<String> cell) {}

    private static double hertz(int row) {
        return 25_000 + 3125.5 * row;
    }

    private static double amplitude(int row) {
        return 1 / (1.5 + Math.pow(row - 6.3, 2));
    }

    /** The choices of one file. */
    private static final class Layout {
        final Random random;
        final String separator;
        final boolean decimalComma;
        final String numberFormat;

        Layout(long seed) {
            random = new Random(seed);
            separator = any(",", ", ", ";", "; ", "\t", " ", "   ", " | ");
            decimalComma = !separator.startsWith(",") && random.nextInt(3) == 0;
            numberFormat = any("%.10f", "%.8e", "%.8E", "%+.7e", "%.9g");
        }

        String any(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        String number(double value) {
            String text = String.format(Locale.ROOT, numberFormat, value);
            return decimalComma ? text.replace('.', ',') : text;
        }

        Written frequency() {
            String unit = any("Hz", "kHz", "MHz", "rad/s");
            double size = unit.equals("Hz") ? 1 : unit.equals("kHz") ? 1e3 : unit.equals("MHz") ? 1e6 : 0.5 / Math.PI;
            return new Written(
                    any("Frequency", "freq", "f", "Drive frequency", "Frequenz"),
                    unit,
                    row -> number(hertz(row) / size));
        }

        List<Written> measured() {
            String name = any("Amplitude", "Magnitude", "Velocity amplitude", "Signal");
            IntFunction<String> real = row -> number(amplitude(row) * Math.cos(row));
            IntFunction<String> imaginary =
                    row -> number(Math.abs(amplitude(row) * Math.sin(row))).replaceFirst("^\\+", "");
            return switch (random.nextInt(7)) {
                case 0 ->
                    List.of(new Written(name, any("dB", "dBV", "dBm"), row -> number(20 * Math.log10(amplitude(row)))));
                case 1 -> List.of(new Written("PSD", "V²/Hz", row -> number(Math.pow(amplitude(row), 2))));
                case 2 -> List.of(new Written("Real", "V", real), new Written("Imag", "V", imaginary));
                case 3 -> List.of(new Written(name, "V", row -> real.apply(row) + "-" + imaginary.apply(row) + "j"));
                case 4 ->
                    List.of(new Written(
                            name,
                            "mV",
                            row -> number(amplitude(row)) + " ± " + number(0.01).replaceFirst("^\\+", "")));
                default -> List.of(new Written(name, any("µm", "mm/s", "V"), row -> number(amplitude(row))));
            };
        }

        List<Written> columns() {
            List<Written> columns = new ArrayList<>(List.of(frequency()));
            columns.addAll(measured());
            List<Written> extras = new ArrayList<>(List.of(
                    new Written("Phase", "deg", row -> number(170 - 11.0 * row)),
                    new Written("Time", "s", row -> number(0.25 * row)),
                    new Written("Index", "", row -> Integer.toString(row + 1)),
                    new Written("Drive amplitude", "V", row -> number(0.5)),
                    new Written("Note", "", row -> "ok")));
            Collections.shuffle(extras, random);
            columns.addAll(extras.subList(0, random.nextInt(3)));
            if (random.nextInt(4) == 0) {
                Collections.shuffle(columns, random);
            }
            return columns;
        }

        List<String> preamble() {
            List<String> lines = new ArrayList<>(List.of(
                    "Pit run 7",
                    "Sweep from 25 to 65.6 kHz",
                    "Date: 2026-01-05 10:00:00",
                    "Range,-80dB,-40dB",
                    "Points;14;",
                    "",
                    "# gain 20 40 60",
                    "Operator\tA. N.",
                    "Averages 16 Window 3 Overlap 50",
                    "Sample rate = 2 MHz",
                    "\"3.5\"\" jack\"",
                    "-----"));
            Collections.shuffle(lines, random);
            return lines.subList(0, random.nextInt(6));
        }

        String line(List<Written> columns, Function<Written, String> cell) {
            return columns.stream().map(cell).collect(Collectors.joining(separator));
        }

        String text() {
            List<Written> columns = columns();
            List<String> lines = new ArrayList<>(preamble());
            String pattern = any("%s (%s)", "%s [%s]", "%s(%s)", "%s / %s", "\"%s (%s)\"", "%s_%s", "%s..%s.", "");
            Function<Written, String> named = column -> column.unit.isEmpty() || pattern.isEmpty()
                    ? column.name
                    : String.format(pattern, column.name, column.unit);
            List<Integer> rows = IntStream.range(0, POINTS).boxed().collect(Collectors.toCollection(ArrayList::new));
            if (random.nextInt(5) == 0) {
                Collections.reverse(rows);
            }
            if (!pattern.isEmpty() && random.nextInt(8) == 0) {
                columns.forEach(column -> lines.add(named.apply(column)
                        + separator
                        + rows.stream().map(column.cell::apply).collect(Collectors.joining(separator))));
            } else {
                lines.add(any("", "", "# ", "% ") + line(columns, named));
                if (pattern.isEmpty()) {
                    lines.add(line(columns, column -> column.unit.isEmpty() ? "-" : column.unit));
                }
                String end = separator.length() == 1 ? any("", "", separator) : "";
                rows.forEach(row -> lines.add(line(columns, column -> column.cell.apply(row)) + end));
            }
            lines.add(any("", "End of data", "Peak at 44.7 kHz"));
            return String.join(any("\n", "\r\n", "\r", "\r\r\n"), lines);
        }
    }

    /** A workbook that has been worked in. */
    private static byte[] workbook(Layout layout) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            if (layout.random.nextInt(3) == 0) {
                Worksheet old = book.newWorksheet("Old run");
                old.setVisibilityState(
                        layout.random.nextBoolean() ? VisibilityState.HIDDEN : VisibilityState.VERY_HIDDEN);
                old.value(0, 0, "Frequency (Hz)");
                old.value(0, 1, "Amplitude");
                IntStream.range(1, 40).forEach(row -> {
                    old.value(row, 0, 100 * row);
                    old.value(row, 1, row % 7 + 1);
                });
            }
            fill(book.newWorksheet("Run"), layout);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, Layout layout) {
        Random random = layout.random;
        List<Written> columns = layout.columns();
        int left = random.nextInt(3);
        int top = 0;
        for (String line : layout.preamble()) {
            sheet.value(top++, random.nextInt(left + 1), line);
        }
        String units = layout.any("in the name", "in a row", "in a row, with merged names", "in the format");
        int first = top + (units.startsWith("in a row") ? 2 : 1);
        int hiddenAfter = random.nextInt(3 * POINTS);
        int typed = random.nextInt(3 * POINTS);
        for (int i = 0; i < columns.size(); i++) {
            Written column = columns.get(i);
            boolean formatted = units.equals("in the format")
                    && stored(column.cell.apply(0)).isPresent()
                    && !column.unit.isEmpty();
            sheet.value(
                    top,
                    left + i,
                    first > top + 1 || formatted || column.unit.isEmpty()
                            ? column.name
                            : column.name + layout.any(" ", "\n", "\r\n") + "(" + column.unit + ")");
            if (first > top + 1 && !column.unit.isEmpty()) {
                sheet.value(top + 1, left + i, column.unit);
            } else if (units.endsWith("merged names")) {
                sheet.range(top, left + i, top + 1, left + i).merge();
            }
            for (int point = 0; point < POINTS; point++) {
                int row = first + point + (point > hiddenAfter ? 1 : 0);
                String text = column.cell.apply(point);
                if (stored(text).isEmpty() || (point == typed && !formatted)) {
                    sheet.value(row, left + i, text);
                } else {
                    sheet.value(row, left + i, stored(text).getAsDouble());
                    sheet.style(row, left + i)
                            .format(formatted ? "0.00 \"" + column.unit + "\"" : "0.0")
                            .set();
                }
            }
            if (hiddenAfter < POINTS) {
                sheet.value(first + hiddenAfter + 1, left + i, 7);
                sheet.hideRow(first + hiddenAfter + 1);
            }
        }
        int aside = left + columns.size() + 1 + random.nextInt(2);
        for (int note = random.nextInt(4); note > 0; note--) {
            int row = top + random.nextInt(POINTS);
            sheet.value(row, aside, layout.any("Peak", "Temperature", "checked twice", "Radius (µm)"));
            sheet.value(row, aside + 1, 20.5 + note);
        }
    }

    private static OptionalDouble stored(String cell) {
        return cell.matches("[+-]?[\\d.,]+([eE][+-]\\d+)?")
                ? OptionalDouble.of(Double.parseDouble(cell.replace(',', '.')))
                : OptionalDouble.empty();
    }

    @Test
    void eachTextIsReadRightOrRefused() {
        assertReadRightOrRefused(
                layout -> layout.text().getBytes(Charset.forName(layout.any("UTF-8", "UTF-16", "windows-1252"))));
    }

    @Test
    void eachWorkbookIsReadRightOrRefused() {
        assertReadRightOrRefused(RandomLayoutTest::workbook);
    }

    private static void assertReadRightOrRefused(Function<Layout, byte[]> file) {
        double[] expected = IntStream.range(0, POINTS)
                .boxed()
                .flatMapToDouble(row -> DoubleStream.of(hertz(row), amplitude(row)))
                .toArray();
        List<String> refused = new ArrayList<>();
        List<String> misread = new ArrayList<>();
        for (int seed = 0; seed < LAYOUTS; seed++) {
            try {
                Readings.assertPoints(Readings.read(file.apply(new Layout(7919L * seed))), expected);
            } catch (InvalidInputException refusal) {
                refused.add("seed " + seed + ": " + refusal.getMessage());
            } catch (AssertionError wrong) {
                misread.add("seed " + seed + ": " + wrong.getMessage() + "\n");
            }
        }
        assertTrue(
                misread.isEmpty(),
                () -> misread.size() + " misread:\n" + misread.stream().limit(5).toList());
        assertTrue(
                refused.size() < LAYOUTS / 50,
                () -> refused.size() + " refused: "
                        + refused.stream().distinct().limit(20).toList());
    }
}
