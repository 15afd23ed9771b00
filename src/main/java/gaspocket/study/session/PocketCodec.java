package gaspocket.study.session;

import gaspocket.errors.Refusal;
import gaspocket.physics.Cavity;
import gaspocket.physics.Gas;
import gaspocket.physics.Liquid;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checking pockets, and storing them as plain data. */
public final class PocketCodec {
    private static final List<Input> STORED = Input.stored();
    private static final String LIQUID = "liquid";
    private static final String GAS = "gas";
    private static final String CAVITY = "cavity";

    static final JsonCodec<Pocket> CODEC = new JsonCodec<>(PocketCodec::write, PocketCodec::read);

    private PocketCodec() {}

    /** Refuses a pocket that cannot exist, or whose P or Oh is past every model's limit. */
    static void check(Session session) {
        boolean flat = session.get(Input.BULGE) == 0;
        for (Input input : flat ? List.of(Input.P, Input.OH) : List.of(Input.OH)) {
            if (!input.allows(session.get(input))) {
                throw Refusal.DERIVED_VALUE_TOO_HIGH.exception(
                        input.symbol(), input.amount(session.get(input)), Numbers.amount(input.most()));
            }
        }
        requirePossible(session.pocket());
    }

    /** A pocket that cannot exist has no stiffness, and asking for that refuses it. */
    private static void requirePossible(Pocket pocket) {
        pocket.gasStiffness();
    }

    /** The listed liquid whose properties the pocket has exactly, if any. */
    public static Optional<Liquid> pureLiquid(Pocket pocket) {
        return pocket.with(pocket.liquid()).equals(pocket) ? Optional.of(pocket.liquid()) : Optional.empty();
    }

    private static Object write(Pocket pocket) {
        Map<String, Object> data = new LinkedHashMap<>();
        for (Input input : STORED) {
            double value = pocket.get(ApiInputs.parameter(input.independent()));
            if (!input.isAbsentAt(value)) {
                data.put(input.column(), value);
            }
        }
        data.put(LIQUID, EnumNames.of(pocket.liquid()));
        data.put(GAS, EnumNames.of(pocket.gas()));
        if (pocket.cavity() != Cavity.CYLINDER) {
            data.put(CAVITY, EnumNames.of(pocket.cavity()));
        }
        return data;
    }

    private static Pocket read(String name, Object data) {
        List<String> keys = Stream.concat(STORED.stream().map(Input::column), Stream.of(LIQUID, GAS, CAVITY))
                .toList();
        Map<?, ?> map = JsonCodec.map(name, data, keys);
        Pocket pocket = JsonCodec.choice(Liquid.class)
                .readIn(map, LIQUID)
                .map(Pocket.DEFAULT::with)
                .orElse(Pocket.DEFAULT)
                .with(JsonCodec.choice(Gas.class).readIn(map, GAS).orElse(Gas.AIR))
                .with(JsonCodec.choice(Cavity.class).readIn(map, CAVITY).orElse(Cavity.CYLINDER));
        JsonCodec<Double> anyNumber = JsonCodec.number(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (Input input : STORED) {
            pocket = pocket.with(
                    ApiInputs.parameter(input),
                    anyNumber.readIn(map, input.column()).orElse(pocket.get(ApiInputs.parameter(input))));
        }
        return pocket;
    }
}
