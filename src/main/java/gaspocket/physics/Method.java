package gaspocket.physics;

/** How the meniscus is discretised. */
public enum Method {
    /** Jacobi polynomials, with Newton's method. The default: fast, and accurate to 1e-6 with few terms. */
    JACOBI,
    /** The paper's Fourier–Bessel series with its fixed-point iteration: an independent, slowly converging check. */
    BESSEL
}
