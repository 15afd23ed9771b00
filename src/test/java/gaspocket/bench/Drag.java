package gaspocket.bench;

import gaspocket.app.tab.PluckHandler;
import gaspocket.figure.FigureName;
import gaspocket.physics.FlowModel;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;

/** A slider to drag in a session, and the panel whose frames count. */
record Drag(String name, Session session, String slider, int panel) {
    private static final List<String> MAIN_SLIDERS =
            List.of("p", "oh", "lambda", "radius", "surface-tension", "pressure");

    /** Every drag that can be measured. docs/performance.md lists a selection. */
    static List<Drag> all() {
        Session modes = Session.INITIAL;
        Session response = modes.with(Settings.TAB, Settings.Tab.RESPONSE);
        Session array =
                modes.with(Settings.TAB, Settings.Tab.ARRAY).with(Settings.ARRAY, PitArray.of(20, 20, 60e-6, false));
        Session pit = modes.with(Settings.TAB, Settings.Tab.PIT);
        List<Drag> drags = new ArrayList<>();
        drags.addAll(of("Modes", modes, 0, MAIN_SLIDERS));
        drags.addAll(of("Response", response, 0, MAIN_SLIDERS));
        drags.addAll(of("Array", array, 1, MAIN_SLIDERS));
        drags.addAll(of("Bulge", modes.with(Input.BULGE, 30), 0, List.of("oh", "bulge")));
        drags.addAll(of("Sealed", modes.withSeal(true), 0, List.of("pressure")));
        drags.addAll(of("Neck", modes.with(Input.NECK_RATIO, 1), 0, List.of("oh", "neck")));
        drags.addAll(of("Flow", pit.with(Settings.PIT_VIEW, Settings.PitView.VORTICITY), 0, List.of("p", "oh")));
        drags.addAll(of("Streaming", FigureName.STREAMING.shownIn(modes), 0, List.of("p", "oh")));
        drags.addAll(of("Four models", modes.with(Settings.COMPARE, List.of(FlowModel.values())), 0, List.of("oh")));
        drags.addAll(
                of("Gas's share", modes.with(Settings.RIGHT_CHART, Settings.RightChart.GAS_SHARE), 0, List.of("oh")));
        drags.addAll(of("Against radius", modes.with(Settings.AGAINST, Input.RADIUS), 0, List.of("pressure")));
        drags.addAll(of("Five in a wall", fiveInAWall(response), 1, List.of(Settings.DRIVE.key(), "surface-tension")));
        drags.addAll(of("Map", modes.withMap(), 0, List.of(BenchmarkWindow.CURSOR)));
        drags.addAll(of("Surface", pit, 0, List.of("oh")));
        drags.addAll(of("Pluck", PluckHandler.shown(modes), 0, List.of("oh")));
        return drags;
    }

    private static Session fiveInAWall(Session response) {
        Session row = response;
        for (double radius : new double[] {18e-6, 22e-6, 27e-6, 32e-6}) {
            row = new Pits(row).withPocketPinned().with(Input.RADIUS, radius);
        }
        return new Pits(row).withWall(true);
    }

    private static List<Drag> of(String view, Session session, int panel, List<String> sliders) {
        return sliders.stream()
                .map(slider -> new Drag(view + ", " + slider, session, slider, panel))
                .toList();
    }
}
