package gaspocket.study.session;

import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;

/** What a design or a fit can vary: an input of the pocket, or the pitch of its array. */
public sealed interface Variable permits PocketInput, Variable.OfArray {
    /** The pocket's input; empty for the pitch. */
    Optional<PocketInput> input();

    String label();

    /** Its name in tables and session files, where the value is SI. */
    String column();

    String meaning();

    Quantity.Unit shownUnit();

    /** Its name in a flag's value or a session. */
    default String word() {
        return input().map(EnumNames::of).orElse("pitch");
    }

    /** What a design can vary, in the order in which it is offered. */
    static List<Variable> ofDesign() {
        return List.of(
                PocketInput.RADIUS,
                PocketInput.DEPTH,
                PocketInput.VOLUME,
                PocketInput.NECK,
                PocketInput.PRESSURE,
                OfArray.PITCH);
    }

    /** What a fit can vary, in the order in which it is offered. */
    static List<Variable> ofFit() {
        return List.of(
                PocketInput.BULGE,
                PocketInput.RADIUS,
                PocketInput.DEPTH,
                PocketInput.VOLUME,
                PocketInput.NECK,
                PocketInput.SURFACE_TENSION,
                PocketInput.VISCOSITY,
                PocketInput.PRESSURE,
                PocketInput.KAPPA,
                OfArray.PITCH);
    }

    /** The inputs of an array. */
    enum OfArray implements Variable {
        PITCH;

        @Override
        public Optional<PocketInput> input() {
            return Optional.empty();
        }

        @Override
        public String label() {
            return "Pitch";
        }

        @Override
        public String column() {
            return "pitch_m";
        }

        @Override
        public String meaning() {
            return "The distance between the pits of the array";
        }

        @Override
        public Quantity.Unit shownUnit() {
            return PocketInput.RADIUS.shownUnit();
        }
    }
}
