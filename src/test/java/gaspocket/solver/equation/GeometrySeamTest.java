package gaspocket.solver.equation;

import gaspocket.Reference;
import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.SymmetricMatrix;
import gaspocket.solver.flatwall.FlatWall;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** A geometry that the solver has never seen, whose S is full, must give the modes of the flat wall that it disguises. */
class GeometrySeamTest {
    private static final FlatWall WALL = new FlatWall(false, 0, 8);

    @Test
    void mixingTheShapesChangesNoMode() {
        for (int n = 0; n < 3; n++) {
            Reference.assertRelative(root(WALL, n), root(new Mixed(), n), 1e-10);
        }
    }

    private static Complex root(Geometry geometry, int n) {
        return ModeBranch.of(new Eigenproblem(geometry, ViscousModel.BULK_ONLY, 0.03, new LonePit(0.002), null), n)
                .at(300)
                .orElseThrow()
                .value();
    }

    /** Shape n is the flat wall's shape n plus its shape n + 1. */
    private record Mixed() implements Geometry, MeniscusBasis {
        private static double[] mixed(double[] packed) {
            double[] result = new double[packed.length];
            for (int i = 0; i < 8; i++) {
                for (int j = 0; j <= i; j++) {
                    for (int corner = 0; corner < 4; corner++) {
                        int row = Math.max(i + corner / 2, j + corner % 2);
                        int column = Math.min(i + corner / 2, j + corner % 2);
                        result[SymmetricMatrix.index(i, j)] += row < 8 ? packed[SymmetricMatrix.index(row, column)] : 0;
                    }
                }
            }
            return result;
        }

        @Override
        public double[] surfaceEnergy() {
            return mixed(WALL.basis().surfaceEnergy());
        }

        @Override
        public double[] inertia() {
            return mixed(WALL.basis().inertia());
        }

        @Override
        public double[] volume() {
            return WALL.basis().volume();
        }

        @Override
        public double[] rimTilts() {
            return WALL.basis().rimTilts();
        }

        @Override
        public double[] volumeSquared() {
            return WALL.basis().volumeSquared();
        }

        @Override
        public LiquidOperator liquid(ViscousModel viscosity, double oh) {
            LiquidOperator flat = WALL.liquid(viscosity, oh);
            return new LiquidOperator() {
                @Override
                public boolean covers(Complex zeta) {
                    return flat.covers(zeta);
                }

                @Override
                public void addInstantaneous(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
                    List<SymmetricMatrix> plain = List.of(new SymmetricMatrix(8), new SymmetricMatrix(8));
                    flat.addInstantaneous(zeta, plain.get(0), plain.get(1));
                    for (int i = 0; i < 2; i++) {
                        (i == 0 ? value : derivative).add(Complex.ONE, mixed(plain.get(i).re));
                        (i == 0 ? value : derivative).add(Complex.I, mixed(plain.get(i).im));
                    }
                }

                @Override
                public void addMemory(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {}

                @Override
                public void addMemory(Complex zeta, SymmetricMatrix value) {}
            };
        }

        @Override
        public double area(double r) {
            return r;
        }

        @Override
        public List<Integer> termCountsForPluck() {
            return List.of(8);
        }

        @Override
        public int size() {
            return 8;
        }

        @Override
        public int terms() {
            return 8;
        }

        @Override
        public int azimuthal() {
            return 0;
        }

        @Override
        public MeniscusBasis basis() {
            return this;
        }

        @Override
        public Geometry withTerms(int count) {
            throw new UnsupportedOperationException();
        }

        @Override
        public double[] shapes(double r) {
            throw new UnsupportedOperationException();
        }

        @Override
        public LiquidFlow flow(ViscousModel viscosity, double oh, Complex zeta, ComplexVector coefficients) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int termsForRoot(Complex zeta, double oh) {
            return 8;
        }

        @Override
        public List<Integer> termCountsForResponse(double omega) {
            return List.of(8);
        }
    }
}
