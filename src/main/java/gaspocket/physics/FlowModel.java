package gaspocket.physics;

import org.jspecify.annotations.Nullable;

/** How the liquid's motion is modelled. At Oh = 0 every model is {@link #POTENTIAL}. */
public enum FlowModel {
    /** Inviscid flow, with no damping. */
    POTENTIAL("Potential", 0, null),
    /** Potential flow with its dissipation in the bulk: an estimate for weak viscosity, Oh ≤ 0.5. */
    MODIFIED("Modified", 4, null),
    /** Unsteady Stokes flow with no slip on the wall or on the meniscus. */
    STOKES("Stokes", 2, BoundaryLayer.NO_SLIP),
    /** Unsteady Stokes flow with no slip on the wall and no shear on the meniscus. Axisymmetric modes only. */
    CLEAN("Clean", 2, BoundaryLayer.SLIPPING_MENISCUS);

    private final String label;
    /** The viscous part of T is bulk·ζ·Oh·G + ζ²·(the layer's matrix). */
    final double bulk;

    final @Nullable BoundaryLayer layer;

    FlowModel(String label, double bulk, @Nullable BoundaryLayer layer) {
        this.label = label;
        this.bulk = bulk;
        this.layer = layer;
    }

    /** The model's name for display. */
    public String label() {
        return label;
    }

    /** The greatest Oh at which the model is used, for free modes or for a driven response. */
    double maxOh(boolean driven) {
        return this == MODIFIED ? 0.5 : driven ? Parameter.OH.most() : 1;
    }
}
