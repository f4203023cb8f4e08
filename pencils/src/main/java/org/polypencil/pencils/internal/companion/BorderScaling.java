package org.polypencil.pencils.internal.companion;

import java.util.Arrays;
import java.util.List;
import org.polypencil.bases.internal.NodalSpace;
import org.polypencil.core.internal.ComplexVector;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * Scales the pencil of data at two or more nodes. The nodes move into the unit disc, a similarity makes each node's
 * data in the top row as large as its weights in the first column, and both borders get entries up to 1.
 */
final class BorderScaling {
    private BorderScaling() {}

    static ScaledPencil pencil(NodalSpace<Wide> space, List<Coefficient> data) {
        return ScaledPencil.of(
                blocks(space, data),
                Variable.from(centroid(space)),
                2 * data.get(0).size());
    }

    /** Returns the pencil in the distance from the nodes' centroid. */
    static BlockPencil blocks(NodalSpace<Wide> space, List<Coefficient> data) {
        int count = space.nodeCount();
        Wide origin = centroid(space);
        double radius = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            radius = Math.max(radius, space.node(i).minus(origin).log2());
        }
        double[] gaps = logGaps(space, origin, Math.round(radius));
        double[] values = new double[count];
        double[] weights = new double[count];
        Arrays.fill(values, Double.NEGATIVE_INFINITY);
        Arrays.fill(weights, Double.NEGATIVE_INFINITY);
        double border = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < space.count(i); j++) {
                Wide taylor = data.get(space.offset(i) + j).norm().times(space.inverseFactorial(j));
                values[i] = Math.max(values[i], taylor.log2() + j * gaps[i]);
                weights[i] = Math.max(weights[i], space.weight(i, j).log2() - j * gaps[i]);
            }
            border = Math.max(border, (values[i] + weights[i]) / 2);
        }
        BlockPencil pencil = Companions.nodal(space, origin, data);
        pencil.scaleRow(0, -border);
        pencil.scaleColumn(0, radius - border);
        for (int i = 0; i < count; i++) {
            double balance = Double.isFinite(values[i]) ? (weights[i] - values[i]) / 2 : weights[i] - border;
            for (int j = 0; j < space.count(i); j++) {
                double shift = Math.rint(balance + j * gaps[i]);
                pencil.scaleColumn(Companions.nodalBlock(space, i, j), shift);
                pencil.scaleRow(Companions.nodalBlock(space, i, j), -shift - Math.rint(radius));
            }
        }
        return pencil;
    }

    private static Wide centroid(NodalSpace<Wide> space) {
        Wide sum = Wide.ZERO;
        for (int i = 0; i < space.nodeCount(); i++) {
            sum = sum.plus(space.node(i));
        }
        return sum.dividedBy(Wide.of(space.nodeCount()));
    }

    /** Returns log₂ of each node's distance to the next, the length that makes its derivatives comparable. */
    private static double[] logGaps(NodalSpace<Wide> space, Wide origin, long unit) {
        ComplexVector nodes = ComplexVector.zeros(space.nodeCount());
        for (int i = 0; i < nodes.length(); i++) {
            Wide node = space.node(i).minus(origin).scaled(-unit);
            nodes.set(i, node.re(), node.im());
        }
        double[] gaps = new double[nodes.length()];
        for (int i = 0; i < gaps.length; i++) {
            double gap = 1;
            for (int j = 0; j < gaps.length && space.count(i) > 1; j++) {
                gap = j == i ? gap : Math.min(gap, nodes.distance(i, j));
            }
            gaps[i] = Math.getExponent(Math.max(gap, 0x1p-60)) + (double) unit;
        }
        return gaps;
    }
}
