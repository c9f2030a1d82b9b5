package org.sinterbench.zmap;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.svd.implicitqr.SvdImplicitQrAlgorithm_DDRM;
import org.sinterbench.core.JobException;

/** EJML's SVD of a bidiagonal matrix, for the left vectors only. Each is an array of its own, as in {@link Vectors}. */
final class BidiagonalSvd extends SvdImplicitQrAlgorithm_DDRM {
    private final double[][] lefts;

    BidiagonalSvd(double[] diagonal, double[] above) {
        lefts = new double[diagonal.length][diagonal.length];
        for (int i = 0; i < lefts.length; i++) {
            lefts[i][i] = 1;
        }
        setMatrix(diagonal.length, diagonal.length, diagonal, above);
        // EJML passes its rotations on only if it has a matrix for them.
        setUt(new DMatrixRMaj(0, 0));
        if (!process()) {
            throw new JobException("The singular values did not converge. Use the adaptive method.");
        }
    }

    double value(int triplet) {
        return Math.abs(getSingularValue(triplet));
    }

    double[] left(int triplet) {
        return lefts[triplet];
    }

    @Override
    protected void updateRotator(DMatrixRMaj unused, int m, int n, double cosine, double sine) {
        double[] first = lefts[m];
        double[] second = lefts[n];
        for (int i = 0; i < first.length; i++) {
            double a = first[i];
            double b = second[i];
            first[i] = cosine * a + sine * b;
            second[i] = cosine * b - sine * a;
        }
    }
}
