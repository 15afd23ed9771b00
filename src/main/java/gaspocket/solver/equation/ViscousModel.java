package gaspocket.solver.equation;

/** How viscosity enters the liquid's operator. */
public enum ViscousModel {
    NONE,
    /** As the dissipation of the potential flow. */
    BULK_ONLY,
    /** As Stokes flow with no motion along the meniscus. */
    NO_SLIP,
    /** As Stokes flow with no shear on the meniscus. */
    SLIPPING_MENISCUS
}
