package gaspocket.figure.pit;

import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.ThemeColor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A surface of revolution's mesh, projected and lit: rings of vertices, each ring closed by repeating its first. */
final class SurfaceMesh {
    /** The number of facets around each ring. Set by eye. */
    static final int SECTORS = 96;

    final int rings;
    final float[] x;
    final float[] y;
    final float[] near;
    final int[] rgb;

    SurfaceMesh(int rings) {
        this.rings = rings;
        x = new float[rings * (SECTORS + 1)];
        y = new float[x.length];
        near = new float[x.length];
        rgb = new int[x.length];
    }

    /** Takes the four corners of a facet, in order around it. */
    @FunctionalInterface
    interface FacetVisitor {
        void visit(int a, int b, int c, int d);
    }

    void set(int ring, int sector, Camera.Point point, int color) {
        int i = ring * (SECTORS + 1) + sector;
        x[i] = (float) point.x();
        y[i] = (float) point.y();
        near[i] = (float) point.near();
        rgb[i] = color;
    }

    void forEachFacet(FacetVisitor visitor) {
        for (int ring = 0; ring + 1 < rings; ring++) {
            for (int sector = 0; sector < SECTORS; sector++) {
                int i = ring * (SECTORS + 1) + sector;
                visitor.visit(i, i + 1, i + SECTORS + 2, i + SECTORS + 1);
            }
        }
    }

    /** Draws patches as flat facets from back to front, for a target that keeps shapes. */
    static void drawAsShapes(FigureCanvas canvas, List<SurfaceMesh> meshes) {
        record Facet(Path2D outline, Color color, double near) {}
        List<Facet> facets = new ArrayList<>();
        for (SurfaceMesh mesh : meshes) {
            mesh.forEachFacet((a, b, c, d) -> {
                Path2D outline = new Path2D.Float();
                outline.moveTo(mesh.x[a], mesh.y[a]);
                for (int corner : new int[] {b, c, d}) {
                    outline.lineTo(mesh.x[corner], mesh.y[corner]);
                }
                outline.closePath();
                Color color = ThemeColor.mix(new Color(mesh.rgb[a]), new Color(mesh.rgb[c]), 0.5);
                facets.add(new Facet(outline, color, mesh.near[a] + mesh.near[c]));
            });
        }
        facets.sort(Comparator.comparingDouble(Facet::near));
        // Without an outline, viewers show a hairline of the background between facets.
        canvas.graphics().setStroke(new BasicStroke(0.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        for (Facet facet : facets) {
            canvas.fill(facet.outline, facet.color);
            canvas.graphics().draw(facet.outline);
        }
    }
}
