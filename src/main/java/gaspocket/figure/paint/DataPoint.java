package gaspocket.figure.paint;

/** A point of a figure's data. The quantities are named as columns are, with their SI unit: {@code frequency_hz}. */
public record DataPoint(String series, String xQuantity, double x, String yQuantity, double y) {}
