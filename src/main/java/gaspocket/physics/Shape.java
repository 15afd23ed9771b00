package gaspocket.physics;

import gaspocket.errors.Refusal;
import gaspocket.numerics.ComplexVector;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.MeniscusBasis;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The complex elevation η(r) cos mθ of the meniscus, dimensionless. At a given time it is Re[η(r) e^{iωt}]. */
public final class Shape {
    private final Geometry geometry;
    private final MeniscusBasis basis;
    final ComplexVector coefficients;

    Shape(Geometry geometry, ComplexVector coefficients) {
        this.geometry = geometry;
        basis = geometry.basis();
        this.coefficients = coefficients;
    }

    /** The elevation at a distance r from the axis, in mouth radii; zero from the rim outward. With a bulge it is along the normal. */
    public Complex elevation(double r) {
        if (!(r >= 0)) {
            throw Refusal.VALUE_BELOW_ZERO.exception("The distance from the axis", r);
        }
        return r >= 1 ? Complex.ZERO : coefficients.dot(basis.shapes(geometry.placeAt(r)));
    }

    /** The volume change H = 2∫ηr dr; zero when m &gt; 0. */
    public Complex volumeChange() {
        return coefficients.dot(basis.volume());
    }

    /** The change of the bulge at the rim, in radians. */
    Complex rimTilt() {
        return coefficients.dot(basis.rimTilts());
    }

    /** Scaled so that η(0) = 1, or for m &gt; 0 so that its largest value is 1. */
    Shape normalised() {
        return times(elevation(geometry.azimuthal() == 0 ? 0 : peak()).reciprocal());
    }

    Shape times(Complex factor) {
        return new Shape(geometry, coefficients.times(factor));
    }

    private double peak() {
        double best = 0.5;
        for (double reach = 0.5; reach > 1e-7; reach /= 32) {
            double centre = best;
            double highest = 0;
            for (int i = -32; i <= 32; i++) {
                double r = Math.max(0, centre + reach * i / 32);
                double height = elevation(r).abs();
                if (height > highest) {
                    highest = height;
                    best = r;
                }
            }
        }
        return best;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape that
                && geometry.equals(that.geometry)
                && Arrays.equals(coefficients.re, that.coefficients.re)
                && Arrays.equals(coefficients.im, that.coefficients.im);
    }

    @Override
    public int hashCode() {
        return Objects.hash(geometry, Arrays.hashCode(coefficients.re));
    }

    @Override
    public String toString() {
        return "Shape[|η(0)| = " + Numbers.format(elevation(0).abs(), 3) + ", |H| = "
                + Numbers.format(volumeChange().abs(), 3) + "]";
    }
}
