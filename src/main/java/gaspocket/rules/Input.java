package gaspocket.rules;

import gaspocket.errors.Amount;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.solver.Limits;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The table of inputs: every number that describes a pit. Flags, sliders, axes, columns, sessions, designs and fits are all made from
 * its rows. A row overrides whatever depends on other inputs: a range, a check, or how a derived input is stored.
 */
public enum Input {
    P(new InputRow("P", "P", "P", "")
            .meaning("P = aκλp₀/σ, the stiffness of the gas over that of the surface. It sets the pressure.")
            .flag("--P", "Stiffness ratio, 0 to " + Limits.MAX_P + ". Sets the pressure.")
            .limits(0, Limits.MAX_P)
            .slider(Section.DIMENSIONLESS, "gas stiffness")
            .axis("stiffness ratio")
            .offered(Use.CHART, 1)) {
        @Override
        public Input storedAs() {
            return PRESSURE;
        }

        @Override
        public double derivedFrom(InputValues pit) {
            return pit.get(PRESSURE) / pit.pressurePerP();
        }

        @Override
        public double storedValue(double value, InputValues pit) {
            return value * pit.pressurePerP();
        }

        /** Over a bulge the limit is on the gas's own stiffness, which can be far below P. */
        @Override
        public double checkIn(double value, InputValues pit) {
            return value > most() && Double.isFinite(value) && pit.capHeight() > 0 ? value : check(value);
        }

        /** The gas in a cap over a shallow pit is far softer than P says. */
        @Override
        public Interval usualRange(InputValues pit) {
            if (pit.isSealed()) {
                Interval pressures = PRESSURE.usualRange(pit);
                return new Interval(pressures.min() / pit.pressurePerP(), pressures.max() / pit.pressurePerP());
            }
            double scale = Numbers.roundDown(1 + pit.get(LAMBDA) * Math.max(0, pit.capHeight()) * 0.6, 1);
            return new Interval(scale, 1e4 * scale);
        }
    },

    OH(new InputRow("Oh", "Oh", "Oh", "")
            .meaning("The Ohnesorge number μ/√(ρσa): how much viscosity matters. It sets the viscosity.")
            .flag("--Oh", "Ohnesorge number. Sets the viscosity.")
            .limits(0, 100)
            .usual(1e-3, 1)
            .slider(Section.DIMENSIONLESS, "viscosity")
            .axis("Ohnesorge number")
            .offered(Use.CHART, 4)) {
        @Override
        public Input storedAs() {
            return VISCOSITY;
        }

        @Override
        public double derivedFrom(InputValues pit) {
            return pit.get(VISCOSITY) / pit.viscosityPerOh();
        }

        @Override
        public double storedValue(double value, InputValues pit) {
            return value * pit.viscosityPerOh();
        }
    },

    LAMBDA(new InputRow("λ", "λ", "lambda", "")
            .meaning("The aspect ratio λ = πa³/V₀: radius over depth, for a cylindrical pit.")
            .flag("--lambda", "Aspect ratio, radius over depth (default 1).")
            .initial(1)
            .limits(1e-4, 1e4)
            .usual(0.01, 100)
            .slider(Section.DIMENSIONLESS, "radius ÷ depth")
            .axis("aspect ratio")),

    RADIUS(new InputRow("Radius", "a", "radius_m", "µm")
            .meaning("The radius a of the pit's mouth.")
            .flag("--radius", "Mouth radius (default 15um).")
            .initial(15e-6)
            .limits(1e-9, 1)
            .usual(0.1e-6, 5e-3)
            .slider(Section.PHYSICAL)
            .offered(Use.CHART, 2)
            .offered(Use.DESIGN, 1)
            .offered(Use.FIT, 2)
            .offered(Use.MEASUREMENT, 1)
            .traits(Trait.SPREADS_RATES)),

    SURFACE_TENSION(new InputRow("Surface tension", "σ", "surface_tension_n_per_m", "mN/m")
            .meaning("The surface tension σ of the meniscus.")
            .flag("--surface-tension", "Surface tension (default 73mN/m).")
            .initial(0.073)
            .limits(1e-6, 10)
            .usual(1e-3, 0.5)
            .slider(Section.PHYSICAL)
            .offered(Use.CHART, 5)
            .offered(Use.FIT, 6)),

    PRESSURE(new InputRow("Pressure", "p₀", "pressure_pa", "kPa")
            .meaning("The absolute pressure p₀ of the liquid, and of the gas under a flat meniscus.")
            .flag(
                    "--pressure",
                    "Absolute pressure of the liquid, and of the gas under a flat meniscus (default 100kPa).")
            .initial(1e5)
            .usual(1e3, 1e7)
            .slider(Section.PHYSICAL)
            .offered(Use.CHART, 6)
            .offered(Use.DESIGN, 5)
            .offered(Use.FIT, 8)
            .offered(Use.MEASUREMENT, 3)
            .traits(Trait.STIFFENS_GAS)) {
        @Override
        public Interval usualRange(InputValues pit) {
            return pit.isSealed() ? new SealedPit(pit).pressures() : super.usualRange(pit);
        }

        @Override
        public Interval designRange(InputValues pit) {
            return pit.isSealed()
                    ? usualRange(pit)
                    : new Interval(
                            1e-9 * pit.pressurePerP(), P.most() * pit.pressurePerP() * Math.max(1, pit.volumeRatio()));
        }

        @Override
        public Interval fitRange(InputValues pit) {
            return pit.isSealed() ? usualRange(pit) : super.fitRange(pit);
        }
    },

    DENSITY(new InputRow("Density", "ρ", "density_kg_per_m3", "kg/m³")
            .meaning("The density ρ of the liquid.")
            .flag("--density", "Liquid density (default 1000kg/m3).")
            .initial(1000)
            .limits(10, 1e5)
            .usual(500, 15_000)
            .slider(Section.MATERIALS)),

    VISCOSITY(new InputRow("Viscosity", "μ", "viscosity_pa_s", "mPa·s")
            .meaning("The dynamic viscosity μ of the liquid.")
            .flag("--viscosity", "Liquid viscosity (default 1.002cP).")
            .initial(1.002e-3)
            .usual(1e-4, 10)
            .slider(Section.MATERIALS)
            .offered(Use.FIT, 7)),

    KAPPA(new InputRow("κ", "κ", "kappa", "")
            .meaning("The polytropic index κ: 1 for isothermal gas, 1.4 for adiabatic air.")
            .flag("--kappa", "Polytropic index (default 1).")
            .initial(1)
            .limits(0.1, 10)
            .usual(1, 1.7)
            .slider(Section.MATERIALS)
            .axis("polytropic index")
            .offered(Use.FIT, 9)) {
        @Override
        public Interval fitRange(InputValues pit) {
            return usualRange(pit);
        }
    },

    DEPTH(new InputRow("Depth", "h", "depth_m", "µm")
            .meaning("The depth h of a cylindrical pit. It sets λ.")
            .flag("--depth", "Depth of a cylindrical pit. Sets lambda.")
            .limits(1e-13, 1e4)
            .slider(Section.CAVITY)
            .offered(Use.CHART, 3)
            .offered(Use.DESIGN, 2)
            .offered(Use.FIT, 3)
            .offered(Use.MEASUREMENT, 2)
            .traits(Trait.SOFTENS_GAS)) {
        @Override
        public Input storedAs() {
            return LAMBDA;
        }

        @Override
        public double derivedFrom(InputValues pit) {
            return pit.get(RADIUS) / pit.get(LAMBDA);
        }

        @Override
        public double storedValue(double value, InputValues pit) {
            return pit.get(RADIUS) / value;
        }

        @Override
        public Interval usualRange(InputValues pit) {
            return new Interval(pit.get(RADIUS) / 100, pit.get(RADIUS) * 100);
        }

        @Override
        public Interval designRange(InputValues pit) {
            return new Interval(pit.get(RADIUS) / LAMBDA.most(), pit.get(RADIUS) / LAMBDA.least());
        }
    },

    BULGE(new InputRow("Bulge", "θ", "bulge_deg", "°")
            .meaning("The angle θ of the meniscus at rest: positive into the liquid, negative into the pit.")
            .flag(
                    "--bulge",
                    "The meniscus's angle at rest, in degrees: " + Limits.MIN_BULGE + " (into the pit) to "
                            + Limits.MAX_BULGE + ".")
            .limits(Limits.MIN_BULGE, Limits.MAX_BULGE)
            .usual(Limits.MIN_BULGE, Limits.MAX_BULGE)
            .slider(Section.MENISCUS)
            .offered(Use.CHART, 7)
            .offered(Use.FIT, 1)
            .traits(Trait.OPTIONAL, Trait.LINEAR)) {
        @Override
        public Input independent() {
            return SEALED_BULGE;
        }

        /** What a sphere's rim holds depends on its volume, which the fit may vary too. There a trial is refused instead. */
        @Override
        public Interval fitRange(InputValues pit) {
            Interval solved = BulgeRange.solvedBulges(pit);
            Interval held = BulgeRange.ofRim(pit).degrees();
            return new Interval(
                    pit.isSphere() ? solved.min() : Math.max(solved.min(), held.min()),
                    Math.min(solved.max(), held.max()));
        }
    },

    NECK_RATIO(new InputRow("Neck ÷ radius", "L/a", "neck_over_radius", "")
            .meaning("The length of the neck over the radius.")
            .limits(0, Limits.MAX_NECK)
            .usual(Limits.MIN_NECK, Limits.MAX_NECK)
            .axis("neck over radius")
            .traits(Trait.OPTIONAL)) {
        @Override
        public double checkIn(double value, InputValues pit) {
            if (!isAbsentOrUsual(value, pit)) {
                throw Refusal.NECK_RATIO_OUT_OF_RANGE.exception(amount(value));
            }
            return value + 0.0;
        }
    },

    NECK(new InputRow("Neck", "L", "neck_m", "µm")
            .meaning(
                    "The length L of a tube of liquid between the wall and the meniscus. It keeps its proportion when the radius moves.")
            .flag("--neck", "Length of a neck above the meniscus: 0 (default), or 0.01 to 100 radii.")
            .limits(0, Limits.MAX_NECK)
            .slider(Section.MENISCUS)
            .offered(Use.CHART, 8)
            .offered(Use.DESIGN, 4)
            .offered(Use.FIT, 5)
            .traits(Trait.OPTIONAL, Trait.SPREADS_RATES)) {
        @Override
        public Input storedAs() {
            return NECK_RATIO;
        }

        @Override
        public double derivedFrom(InputValues pit) {
            return pit.get(NECK_RATIO) * pit.get(RADIUS);
        }

        @Override
        public double storedValue(double value, InputValues pit) {
            return value / pit.get(RADIUS);
        }

        @Override
        public double checkIn(double value, InputValues pit) {
            if (!isAbsentOrUsual(value, pit)) {
                Interval range = usualRange(pit);
                throw Refusal.NECK_OUT_OF_RANGE.exception(amount(range.min()), amount(range.max()), amount(value));
            }
            return check(value);
        }

        @Override
        public Interval usualRange(InputValues pit) {
            return new Interval(Limits.MIN_NECK * pit.get(RADIUS), Limits.MAX_NECK * pit.get(RADIUS));
        }

        @Override
        public Interval designRange(InputValues pit) {
            return usualRange(pit);
        }

        @Override
        public Interval fitRange(InputValues pit) {
            return usualRange(pit);
        }
    },

    VOLUME(new InputRow("Volume", "V₀", "volume_m3", "µm³")
            .meaning("The volume V₀ of the cavity under the meniscus's rim. It sets λ.")
            .flag("--volume", "Volume of the cavity, such as 2700um3 or 2.7pL. Sets lambda.")
            .limits(1e-31, 1e5)
            .slider(Section.CAVITY)
            .offered(Use.CHART, 9)
            .offered(Use.DESIGN, 3)
            .offered(Use.FIT, 4)
            .traits(Trait.SOFTENS_GAS, Trait.SPREADS_RATES)) {
        @Override
        public Input storedAs() {
            return LAMBDA;
        }

        @Override
        public double derivedFrom(InputValues pit) {
            return pit.volumeTimesLambda() / pit.get(LAMBDA);
        }

        @Override
        public double storedValue(double value, InputValues pit) {
            return pit.volumeTimesLambda() / value;
        }

        @Override
        public double checkIn(double value, InputValues pit) {
            if (!LAMBDA.allows(storedValue(check(value), pit))) {
                Interval range = designRange(pit);
                throw Refusal.VOLUME_OUT_OF_RANGE.exception(amount(range.min()), amount(range.max()), amount(value));
            }
            return value;
        }

        @Override
        public Interval usualRange(InputValues pit) {
            double cube = pit.volumeTimesLambda();
            return new Interval(cube / (pit.isSphere() ? Limits.MAX_SPHERE_LAMBDA : 100), cube * 1000);
        }

        @Override
        public Interval designRange(InputValues pit) {
            return new Interval(pit.volumeTimesLambda() / LAMBDA.most(), pit.volumeTimesLambda() / LAMBDA.least());
        }
    },

    SEALED_AT(new InputRow("Pressure when sealed", "", "sealed_at_pa", "kPa")
            .meaning("The pressure at which the pit was sealed.")
            .flag("--sealed-at", "Seal the gas at this pressure. --pressure or --P then moves the bulge.")
            .limits(1, 1e12)
            .usual(1e3, 1e7)
            .unset()) {
        @Override
        public String equation(InputValues pit) {
            return "sealed at " + format(pit)
                    + (pit.get(SEALED_BULGE) == 0 ? "" : " with θ = " + SEALED_BULGE.format(pit));
        }
    },

    SEALED_BULGE(new InputRow("Bulge when sealed", "θ", "filled_deg", "°")
            .meaning("The bulge with which the pit was sealed. In an open pit it is the bulge.")
            .limits(Limits.MIN_BULGE, Limits.MAX_BULGE)
            .usual(Limits.MIN_BULGE, Limits.MAX_BULGE)
            .traits(Trait.LINEAR)),

    ADVANCING(new InputRow("Advancing angle", "", "advancing_deg", "°")
            .meaning(
                    "The advancing contact angle of the wall, measured in the liquid. It decides how far the meniscus can sag before the liquid runs in.")
            .flag("--advancing", "Advancing contact angle, in degrees. The rim must then hold the meniscus.")
            .limits(0, 180)
            .slider(Section.MENISCUS)
            .unset()
            .traits(Trait.LINEAR, Trait.CONTACT_ANGLE)) {
        /** It starts at the least angle that holds a flat meniscus. */
        @Override
        public Interval usualRange(InputValues pit) {
            return new Interval(Math.ceil(BulgeRange.wallSlope(pit)), 175);
        }
    },

    RECEDING(new InputRow("Receding angle", "", "receding_deg", "°")
            .meaning(
                    "The receding contact angle of the wall, measured in the liquid. It decides how far the meniscus can swell before the gas spreads.")
            .flag("--receding", "Receding contact angle, in degrees; at most the advancing one.")
            .usual(5, 175)
            .limits(0, 180)
            .slider(Section.MENISCUS)
            .unset()
            .traits(Trait.LINEAR, Trait.CONTACT_ANGLE)),

    SATURATION(new InputRow("Saturation", "", "saturation", "")
            .meaning(
                    "The gas in the liquid, over what it would hold in balance with the pressure at which the pit is sealed: 0.8 for 80 %. With it the charts can go against time.")
            .flag("--saturation", "Gas in the liquid, over its balance at the sealing pressure, such as 0.8.")
            .limits(0, 10)
            .usual(0, 1.5)
            .slider(Section.MATERIALS)
            .unset()
            .traits(Trait.LINEAR)) {
        /** Somebody who gives 80 means 80 %. */
        @Override
        public double check(double value) {
            if (value > most()) {
                throw Refusal.SATURATION_TOO_HIGH.exception(amount(most()), amount(value));
            }
            return super.check(value);
        }
    },

    TIME(new InputRow("Time", "t", "time_s", "s")
            .meaning("The time for which the sealed gas has been dissolving, at the present pressure.")
            .flag("--time", "Time for which the gas has dissolved, at --saturation (default 0).")
            .limits(0, 1e15)
            .slider(Section.MATERIALS)
            .offered(Use.CHART, 10)
            .traits(Trait.OPTIONAL, Trait.LINEAR)) {
        /** The pocket's life, or one second if it has none. */
        @Override
        public Interval usualRange(InputValues pit) {
            double life = SATURATION.isAbsentFrom(pit) || pit.get(PRESSURE) == 0
                    ? 0
                    : new SealedPit(pit).life().seconds();
            return new Interval(0, life > 0 ? life : 1);
        }
    },

    PITCH(new InputRow("Pitch", "d", "pitch_m", "µm")
            .meaning("The distance between neighbours' centres. It follows the radius until you set it.")
            .flag("--pitch", "The distance between neighbours' centres.")
            .limits(0, 1e4)
            .offered(Use.DESIGN, 6)
            .offered(Use.FIT, 10)
            .traits(Trait.OF_ARRAY)) {
        @Override
        public double checkIn(double value, InputValues pit) {
            double least = usualRange(pit).min();
            if (value < least * (1 - ROUNDING)) {
                throw Refusal.PITCH_TOO_SMALL.exception(
                        quantity().amount(least, 4), quantity().amount(value, 4));
            }
            return value;
        }

        @Override
        public Interval usualRange(InputValues pit) {
            return new Interval(Limits.MIN_PITCH * pit.get(RADIUS), 100 * pit.get(RADIUS));
        }

        @Override
        public Interval designRange(InputValues pit) {
            return new Interval(Limits.MIN_PITCH * pit.get(RADIUS), 1e4 * pit.get(RADIUS));
        }
    };

    /** The relative slack on a limit, since a value set at the limit and then recomputed has rounding error. */
    public static final double ROUNDING = 1e-12;

    /** What the field of an input says while that has no value. */
    private static final String NONE = "none";

    /** Where an input's slider stands in the sidebar. */
    public enum Section {
        NONE,
        DIMENSIONLESS,
        PHYSICAL,
        MENISCUS,
        CAVITY,
        MATERIALS
    }

    /** A list in which inputs are offered. */
    public enum Use {
        /** What the window's charts of modes can go against. */
        CHART,
        /** What a design can vary. */
        DESIGN,
        /** What a fit can vary. It sets them in this order, so that a depth holds when the radius moves. */
        FIT,
        /** What frequencies can be measured against. */
        MEASUREMENT
    }

    /** What sets an input apart from most. */
    public enum Trait {
        /**
         * A value of 0 means that the pit lacks the feature, such as a neck. The input is then left out of descriptions
         * of the pit.
         */
        OPTIONAL,
        /** It has no value until one is given, and is NaN. It changes no mode by itself, so tables have no column for it. */
        UNSET,
        /** It lies strictly between 0° and 180°. */
        CONTACT_ANGLE,
        /** Zero is an ordinary value of it, so its slider, its axis and its search are never logarithmic. */
        LINEAR,
        /** Against it, frequency and damping span decades. */
        SPREADS_RATES,
        /** P rises with it, and nothing else changes. */
        STIFFENS_GAS,
        /** P falls with it, and nothing else changes. */
        SOFTENS_GAS,
        /** It belongs to an array, and not to a pocket. */
        OF_ARRAY
    }

    @SuppressWarnings("ImmutableEnumChecker") // not changed once it is built
    private final InputRow row;

    Input(InputRow row) {
        this.row = row;
    }

    /** Those of a pocket alone. */
    public static List<Input> ofPocket() {
        return Stream.of(values()).filter(input -> !input.is(Trait.OF_ARRAY)).toList();
    }

    /** Those that have a value in every pocket, and that a user sets. The charts can go against any of them. */
    public static List<Input> chartable() {
        return ofPocket().stream()
                .filter(input -> !input.is(Trait.UNSET) && input != SEALED_BULGE)
                .toList();
    }

    /** Those that together describe a pocket, each by the input that a user sets. See {@link #independent}. */
    public static List<Input> stored() {
        return ofPocket().stream()
                .filter(input -> input.storedAs() == input && input != SEALED_BULGE)
                .toList();
    }

    /** Some inputs in the order in which they must be set, so that none undoes another. */
    public static List<Input> inOrderOfSetting(Collection<Input> inputs) {
        return inputs.stream()
                .sorted(Comparator.comparingInt(Input::turn).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** What is derived comes after everything that it depends on. A time seals the pit at its pressure, so it comes last. */
    private int turn() {
        return switch (this) {
            case TIME -> 3;
            case P, OH -> 2;
            default -> storedAs() == this ? 0 : 1;
        };
    }

    /** The things that a pit may lack, each by the input that a user sets. */
    public static List<Input> optional() {
        return Stream.of(values())
                .filter(input -> input.is(Trait.OPTIONAL) && !input.flag().isEmpty())
                .toList();
    }

    /** Those that are offered for a use, in order. */
    public static List<Input> offeredFor(Use use) {
        return Stream.of(values())
                .filter(input -> input.row.places.containsKey(use))
                .sorted(Comparator.comparingInt(input -> input.row.places.getOrDefault(use, 0)))
                .toList();
    }

    /** Those whose sliders stand in a section. */
    public static List<Input> in(Section section) {
        return Stream.of(values()).filter(input -> input.row.section == section).toList();
    }

    /** "radius, depth or pressure". */
    public static String either(List<Input> inputs) {
        return ErrorPhrases.either(inputs.stream().map(Input::noun).toList());
    }

    public boolean is(Trait trait) {
        return row.traits.contains(trait);
    }

    /** Whether a pit can be without it, and this one is. */
    public boolean isAbsentFrom(InputValues pit) {
        return isAbsentAt(pit.get(this));
    }

    /** Whether a value stands for its absence. */
    public boolean isAbsentAt(double value) {
        return is(Trait.UNSET) ? Double.isNaN(value) : is(Trait.OPTIONAL) && value == 0;
    }

    /** Whether its slider and its axis are linear in a pit. A sealed pocket exists over too few pressures for a logarithm. */
    public boolean isLinearIn(InputValues pit) {
        return is(Trait.LINEAR) || isSealedPressureOf(pit);
    }

    /** Whether it is the pressure or P of a pit that is sealed, and so moves the bulge. */
    public boolean isSealedPressureOf(InputValues pit) {
        return storedAs() == PRESSURE && pit.isSealed();
    }

    /** Whether setting one of the two undoes the other, as the depth and the volume do. */
    public boolean setsTheSameAs(Input other) {
        return storedAs() == other.storedAs();
    }

    /** Refuses a list in which two inputs set the same thing. */
    public static void requireIndependent(List<Input> inputs) {
        for (int i = 0; i < inputs.size(); i++) {
            for (Input earlier : inputs.subList(0, i)) {
                if (earlier.setsTheSameAs(inputs.get(i))) {
                    throw Refusal.INPUTS_SET_THE_SAME.exception(
                            earlier.noun(), inputs.get(i).noun());
                }
            }
        }
    }

    /** The name that messages and sliders use, such as "Surface tension" or "λ". */
    public String label() {
        return row.label;
    }

    /** The label inside a sentence: "radius", but "Oh". */
    public String noun() {
        return label().length() > 2 ? label().toLowerCase(Locale.ROOT) : label();
    }

    public String symbol() {
        return row.symbol;
    }

    /** Its name in tables and session files, where the value is SI. */
    public String column() {
        return row.column;
    }

    public String meaning() {
        return row.meaning;
    }

    /** A few words beside the label of its slider; empty if the label needs none. */
    public String gloss() {
        return row.gloss;
    }

    public String axisName() {
        return row.axisName.isEmpty() ? noun() : row.axisName;
    }

    /** Empty if it has none. */
    public String flag() {
        return row.flag;
    }

    public String flagHelp() {
        return row.flagHelp;
    }

    public Quantity quantity() {
        return row.quantity;
    }

    /** The unit of its field. */
    public Quantity.Unit shownUnit() {
        return row.shownUnit;
    }

    /** The input whose stored value changes when this one is set: itself, unless it is derived. */
    public Input storedAs() {
        return this;
    }

    /**
     * The input that a flag, a file, a fit or a glide means by this one. That is itself, except for the bulge: a sealed
     * pocket's follows from its other inputs, so they mean the bulge with which it was sealed.
     */
    public Input independent() {
        return this;
    }

    /** The value of a derived input, from those that are stored. */
    public double derivedFrom(InputValues pit) {
        return pit.get(this);
    }

    /** The value that the {@link #storedAs} input must take for this input to equal {@code value}. */
    public double storedValue(double value, InputValues pit) {
        return value;
    }

    /** Its value in the paper's pit; 0 for a derived input. */
    public double initial() {
        return row.initial;
    }

    public double least() {
        return row.limits.min();
    }

    public double most() {
        return row.limits.max();
    }

    /** The range that real pits cover: that of its slider, and of a chart against it. */
    public Interval usualRange(InputValues pit) {
        return row.usual;
    }

    /** The range that a design searches. */
    public Interval designRange(InputValues pit) {
        return row.limits;
    }

    /** The range that a fit searches: the usual one, widened to a factor of ten around the start. */
    public Interval fitRange(InputValues pit) {
        Interval usual = usualRange(pit);
        double start = pit.get(this);
        return start == 0 ? usual : new Interval(Math.min(usual.min(), start / 10), Math.max(usual.max(), 10 * start));
    }

    public boolean allows(double value) {
        return Double.isFinite(value)
                && value >= least() - Math.abs(least()) * ROUNDING
                && value <= most() * (1 + ROUNDING);
    }

    /** Returns a value that is allowed, and refuses any other. */
    public double check(double value) {
        if (is(Trait.UNSET) && Double.isNaN(value)) {
            return Double.NaN;
        } else if (is(Trait.CONTACT_ANGLE) && !(value > 0 && value < 180)) {
            throw Refusal.CONTACT_ANGLE_OUT_OF_RANGE.exception(label(), amount(value));
        } else if (!allows(value)) {
            throw most() == Double.MAX_VALUE
                    ? Refusal.VALUE_BELOW_ZERO.exception(label(), amount(value))
                    : Refusal.VALUE_OUT_OF_RANGE.exception(label(), amount(least()), amount(most()), amount(value));
        }
        return value + 0.0;
    }

    /** The same, for the limits that depend on the other inputs too. */
    public double checkIn(double value, InputValues pit) {
        return check(value);
    }

    /** Whether a value is 0, or within the usual range but for rounding. */
    boolean isAbsentOrUsual(double value, InputValues pit) {
        Interval range = usualRange(pit);
        return value == 0 || (value >= range.min() * (1 - ROUNDING) && value <= range.max() * (1 + ROUNDING));
    }

    /** Reads a value that is within its limits. A bare number is SI. */
    public double parse(String text) {
        return check(quantity().parse(label(), text));
    }

    /** Reads what was typed in its field, where a bare number is in the unit shown. An empty field takes an unset input away. */
    public double parseField(String text) {
        return is(Trait.UNSET) && (text.isBlank() || text.strip().equalsIgnoreCase(NONE))
                ? Double.NaN
                : quantity().parse(label(), text, shownUnit().symbol());
    }

    /** A value for a sentence, in the unit that suits it. */
    public String format(double value) {
        return format(value, quantity().unitFor(value));
    }

    /** The same, as a value of a reason. */
    public Amount amount(double value) {
        return new Amount(value, format(value));
    }

    /** Its value as its field shows it: "15 µm". */
    public String format(InputValues pit) {
        return formatAsField(pit.get(this));
    }

    public String formatAsField(double value) {
        return is(Trait.UNSET) && Double.isNaN(value) ? NONE : format(value, shownUnit());
    }

    private static String format(double value, Quantity.Unit unit) {
        return unit.after(Numbers.brief(unit.count(value)));
    }

    /** Its value with its symbol, as in "a = 15 µm", or with its name if it has no symbol. */
    public String equation(InputValues pit) {
        return equation(pit.get(this));
    }

    /** The same for any value. */
    public String equation(double value) {
        return (symbol().isEmpty() ? noun() + " " : symbol() + " = ") + formatAsField(value);
    }
}
